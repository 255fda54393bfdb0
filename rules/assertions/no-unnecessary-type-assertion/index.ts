import { defineRule, fixOrSuggest, option, type Fix, type TSESTree } from 'tslint-ng';
import { replaceApart } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../../shared/syntax/assertions.ts';
import { exclamationRangeOf } from '../shared/non-null.ts';
import { judgeCast, judgeConstAssertion } from './cast.ts';
import type { Finding } from './finding.ts';
import { judgeNonNull } from './non-null.ts';
import { reduceTo } from './removal.ts';

export default defineRule({
  name: 'no-unnecessary-type-assertion',
  summary: 'Finds an `as`, `<T>` or `!` that the code does not need.',
  why: "An assertion that changes nothing suggests a doubt that is not there, and it will hide a real error once the operand's type changes. An assertion is kept where it has an effect that its type does not show: where it stops a literal from widening, steers the inference of a type argument, or gives its operand the type that it has.",
  examples: {
    bad: [
      'const total = (1 + 2) as number;',
      'declare const title: string;\ntitle!.trim();',
      'declare const one: 1;\nlet count = one as 1;',
      'declare function greet(name: string): void;\ndeclare const name: string;\ngreet(name as any);',
    ],
    good: [
      'let count = 1 as 1;',
      "const mode = 'dark' as 'dark';\nconst theme = { mode };",
      "declare function load<T = unknown>(key: string): T;\nconst port = load('port') as number;",
    ],
  },
  presets: { recommended: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      checkLiteralConstAssertions: option
        .boolean()
        .default(false)
        .describe('Also report `as const` on a literal that would not widen without it.'),
      typesToIgnore: option
        .list(option.string())
        .default([])
        .describe('Types, as they are written in the assertion, that may always be asserted.'),
    }),
  ],
  messages: {
    unchanged: 'The value already has this type. Remove the assertion.',
    accepted: 'The value is accepted here with the type that it has. Remove the assertion.',
    inferred: 'The type that is needed here is inferred without the assertion. Remove it.',
    neverNullish: 'The type of this value has no `null` or `undefined`. Remove the `!`.',
    nullishAccepted: 'The value is accepted here without the `!`. Remove it.',
    remove: 'Remove the assertion.',
  },
  visit(context) {
    const { source, options, report } = context;
    const [{ checkLiteralConstAssertions, typesToIgnore }] = options;

    function reportFinding(node: TSESTree.Node, { messageId, isSafeToRemove }: Finding, fix: Fix): void {
      report({ node, messageId, ...fixOrSuggest(isSafeToRemove, { messageId: 'remove', fix }) });
    }

    async function checkAssertion(node: Assertion): Promise<void> {
      const isConst = isConstAssertion(node);
      if (isConst && !checkLiteralConstAssertions) return;
      if (typesToIgnore.includes(source.textOf(node.typeAnnotation))) return;
      const finding = await (isConst ? judgeConstAssertion(node, context) : judgeCast(node, context));
      if (finding) reportFinding(node, finding, () => reduceTo(finding.operand, node, source));
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      async TSNonNullExpression(node) {
        const finding = await judgeNonNull(node, context);
        if (finding) reportFinding(node, finding, () => replaceApart(exclamationRangeOf(node), '', source));
      },
    };
  },
});
