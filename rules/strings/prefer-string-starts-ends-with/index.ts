import { defineRule, fixOrSuggest, option, type Fix, type TSESTree } from 'tslint-ng';
import { isEqualityOperator, operandText, Precedence, replaceExpression, skipChain } from 'tslint-ng/ast';
import { mayHideEffect } from '../../shared/edits/hidden-effects.ts';
import { callOfMethod, onlyArgumentOf, type MethodCall } from '../../shared/syntax/method-calls.ts';
import { plainPatternOf } from '../../shared/regex/plain-patterns.ts';
import { isOfTypeString } from '../../shared/types/primitive-types.ts';
import { edgeTestOf, methodForPattern, type EdgeTest, type Method } from './edge-tests.ts';
import { isTypeEvidence, isTypeEvidenceUnlessNullish } from '../../shared/evidence/index.ts';

export default defineRule({
  name: 'prefer-string-starts-ends-with',
  summary: 'Finds indexing, slicing and regular expressions used to ask how a string starts or ends.',
  why: '`startsWith` and `endsWith` ask that directly, with no index or length to get wrong.',
  examples: {
    bad: ["const isApi = (path: string) => path.slice(0, 4) === '/api';", "/\\.ts$/.test('main.ts');"],
    good: ["const isApi = (path: string) => path.startsWith('/api');", "'main.ts'.endsWith('.ts');"],
  },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      allowSingleElementEquality: option
        .choice(['always', 'never'])
        .default('never')
        .describe("With `always`, allow comparing the first or last character, as in `text[0] === '/'`."),
    }),
  ],
  messages: {
    roundabout: 'This tests one end of a string in a roundabout way. Use `{{method}}`.',
    useMethod: 'Use `{{method}}`.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [{ allowSingleElementEquality }] = context.options;
    function reportWithEdit(node: TSESTree.Node, method: Method, isSafe: boolean, fix: Fix): void {
      const data = { method };
      report({ node, messageId: 'roundabout', data, ...fixOrSuggest(isSafe, { messageId: 'useMethod', data, fix }) });
    }

    async function isSurelyString(node: TSESTree.Node): Promise<boolean> {
      return (await isOfTypeString(node, types)) && isTypeEvidence(node, context);
    }

    async function checkComparison(node: TSESTree.BinaryExpression, test: EdgeTest): Promise<void> {
      const { method, member, sought, form } = test;
      if (form === 'character' && allowSingleElementEquality === 'always') return;
      if (!(await isOfTypeString(member.object, types))) return;
      const reported = form === 'match' ? skipChain(node.left) : node;
      if (sought === undefined) return report({ node: reported, messageId: 'roundabout', data: { method } });

      // `match` is compared with `null`, so there it is equality that means "no".
      const isNegated = node.operator.startsWith('!') !== (form === 'match');
      const callee = `${source.textOf(source.outerRange(member.object))}${member.optional ? '?.' : '.'}${method}`;
      const argument =
        typeof sought === 'string' ? JSON.stringify(sought) : operandText(sought, Precedence.Assignment, source);
      const replacement = { text: `${isNegated ? '!' : ''}${callee}(${argument})`, precedence: Precedence.Unary };
      const isSafe =
        test.isEquivalent &&
        !mayHideEffect(node) &&
        node.left.type !== 'ChainExpression' &&
        (await isTypeEvidenceUnlessNullish(member.object, context)) &&
        (typeof sought === 'string' || (await isSurelyString(sought)));
      reportWithEdit(reported, method, isSafe, () => replaceExpression(node, replacement, source));
    }

    async function checkRegexTest({ call, member, receiver }: MethodCall, subject: TSESTree.Node): Promise<void> {
      const pattern = member.computed ? undefined : plainPatternOf(receiver, scopes);
      const method = pattern && methodForPattern(pattern);
      if (!method) return;
      const callee = `${operandText(subject, Precedence.Call, source)}${member.optional ? '?.' : '.'}${method}`;
      const replacement = { text: `${callee}(${JSON.stringify(pattern.text)})`, precedence: Precedence.Call };
      const isSafe = !pattern.hasState && (await isSurelyString(subject));
      reportWithEdit(call, method, isSafe, () => replaceExpression(call, replacement, source));
    }

    return {
      BinaryExpression(node) {
        const test = isEqualityOperator(node.operator) ? edgeTestOf(node, context) : undefined;
        return test && checkComparison(node, test);
      },
      CallExpression(node) {
        const subject = onlyArgumentOf(node);
        const test = subject && callOfMethod(node, ['test']);
        return test && checkRegexTest(test, subject);
      },
    };
  },
});
