import { defineRule, TypeFlags, type Fix, type Suggestion, type TSESTree } from 'tslint-ng';
import { climber, passesValueOn } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';
import { reportMissingStrictNullChecks, strictNullChecksMessage } from '../../shared/types/strict-null-checks.ts';
import { isBooleanCall, isPartOfTest } from '../shared/boolean-context.ts';
import { isLogical, leftOperandOf, operandsOf } from '../shared/logical-operands.ts';
import { readAssignedDefault, readTernaryDefault, type PresenceTest } from './defaults.ts';
import { coalescingOptions, ignoredTypeFlags } from './options.ts';
import { assignmentText, coalesce, operatorOf, swapOperator } from './rewrite.ts';

type Or = TSESTree.AssignmentExpression | TSESTree.LogicalExpression;

const outermostHolder = climber(passesValueOn);
const wholeOrChain = climber((node) => isLogical(node.parent, '||'));
const mixedChains = new WeakMap<TSESTree.Node, boolean>();

function isMixedWithAnd(node: Or): boolean {
  const chain = wholeOrChain(node) as Or;
  return getOrCreate(mixedChains, chain, () => {
    const neighbours = [chain.parent, ...operandsOf(chain.left, '||'), ...operandsOf(chain.right, '||')];
    return neighbours.some((neighbour) => isLogical(neighbour, '&&'));
  });
}

function use(replacement: string, fix: Fix): Suggestion<'replace'> {
  return { messageId: 'replace', data: { replacement }, fix };
}

export default defineRule({
  name: 'prefer-nullish-coalescing',
  summary: 'Finds defaults for nullable values that are written with `||`, `?:` or `if` instead of `??`.',
  why: "`retries || 3` also throws away a deliberate `0`, `''` or `false`. `retries ?? 3` takes the default only for `null` and `undefined`, and is shorter than a test written out. As the result can change, the edits are suggestions.",
  examples: {
    bad: [
      'declare const retries: number | undefined;\nconst limit = retries || 3;',
      'declare const retries: number | undefined;\nconst limit = retries !== undefined ? retries : 3;',
      'declare let cache: Map<string, number> | null;\nif (!cache) cache = new Map();',
    ],
    good: [
      'declare const retries: number | undefined;\nconst limit = retries ?? 3;',
      'declare let cache: Map<string, number> | null;\ncache ??= new Map();',
    ],
  },
  presets: { stylistic: true },
  needsTypes: true,
  options: [coalescingOptions],
  messages: {
    or: '`{{operator}}` takes the default for every falsy value. Use `{{replacement}}` to take it only for `null` and `undefined`.',
    ternary: 'This `?:` only supplies a default for a missing value. Use `??`.',
    assignment: 'This `if` only assigns a default to a missing value. Use `??=`.',
    replace: 'Use `{{replacement}}`.',
    ...strictNullChecksMessage,
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [options] = context.options;

    function isInIgnoredPlace(node: TSESTree.Node): boolean {
      if (options.ignoreConditionalTests && isPartOfTest(node)) return true;
      // A `?:` that is the whole argument picks a value, and is no part of a condition.
      if (!options.ignoreBooleanCoercion || (node.type === 'ConditionalExpression' && !passesValueOn(node)))
        return false;
      return isBooleanCall(outermostHolder(node).parent, scopes);
    }

    async function isNullableAndNotIgnored(subject: TSESTree.Node): Promise<boolean> {
      const type = await types.of(subject);
      const ignored = ignoredTypeFlags(options);
      if (type.is(TypeFlags.AnyOrUnknown)) return ignored === 0;
      if (!(await types.includes(type, TypeFlags.Nullable | TypeFlags.Void))) return false;
      if (ignored === 0) return true;
      return types.every(
        type,
        async (member) => !(await types.intersectionMembers(member)).some((part) => part.is(ignored)),
      );
    }

    async function actsAsDefault({ subject, detects }: PresenceTest, node: TSESTree.Node): Promise<boolean> {
      if (detects === undefined) return !isInIgnoredPlace(node) && isNullableAndNotIgnored(subject);
      if (detects === TypeFlags.Nullable) return true;
      const missed = detects === TypeFlags.Null ? TypeFlags.VoidLike : TypeFlags.Null;
      const unsure = TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable;
      return !(await types.includes(await types.constrainedOf(subject), missed | unsure));
    }

    async function checkOr(node: Or): Promise<void> {
      if (isInIgnoredPlace(node) || (options.ignoreMixedLogicalExpressions && isMixedWithAnd(node))) return;
      const subject = node.type === 'LogicalExpression' ? leftOperandOf(node) : node.left;
      if (!(await isNullableAndNotIgnored(subject))) return;
      const data = { operator: node.operator, replacement: node.operator.replace('||', '??') };
      report({
        node: operatorOf(node, source),
        messageId: 'or',
        data,
        suggestions: [use(data.replacement, (edit) => swapOperator(node, edit, source))],
      });
    }

    return {
      Program: () => reportMissingStrictNullChecks(context),
      LogicalExpression: (node) => (node.operator === '||' ? checkOr(node) : undefined),
      AssignmentExpression: (node) => (node.operator === '||=' ? checkOr(node) : undefined),
      async ConditionalExpression(node) {
        const found = !options.ignoreTernaryTests && readTernaryDefault(node);
        if (!found || !(await actsAsDefault(found.test, node))) return;
        report({
          node,
          messageId: 'ternary',
          suggestions: [use('??', () => coalesce(node, found.test.subject, found.fallback, source))],
        });
      },
      async IfStatement(node) {
        const found = !options.ignoreIfStatements && readAssignedDefault(node);
        if (!found || !(await actsAsDefault(found.test, node))) return;
        report({
          node,
          messageId: 'assignment',
          suggestions: [use('??=', (edit) => edit.replace(node, assignmentText(node, found.assignment, source)))],
        });
      },
    };
  },
});
