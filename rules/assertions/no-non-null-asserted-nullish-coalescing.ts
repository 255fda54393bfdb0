import { defineRule, type Scopes, type TSESTree } from 'tslint-ng';
import { removeExclamation } from './shared/non-null.ts';

/** On a variable that has no value yet, the `!` is what keeps the compiler quiet. */
function isNotAssignedYet(name: TSESTree.Identifier, scopes: Scopes): boolean {
  const variable = scopes.referenceOf(name)?.resolved;
  const declarator = variable?.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.definite || declarator.parent.declare) return false;
  return !variable!.references.some((use) => use.isWrite() && use.identifier.range[0] < name.range[0]);
}

export default defineRule({
  name: 'no-non-null-asserted-nullish-coalescing',
  summary: 'Finds a `!` on the left side of `??`.',
  why: '`??` exists to handle `null` and `undefined`, so asserting that the left side is neither contradicts it.',
  examples: { bad: ["user.name! ?? 'guest';"], good: ["user.name ?? 'guest';"] },
  presets: { strict: true },
  messages: {
    asserted: '`??` handles `null` and `undefined`, which this `!` says cannot occur. Remove one of the two.',
    remove: 'Remove the `!`.',
  },
  visit: ({ scopes, report }) => ({
    TSNonNullExpression(node) {
      const { expression, parent } = node;
      if (parent.type !== 'LogicalExpression' || parent.operator !== '??' || parent.left !== node) return;
      if (expression.type === 'Identifier' && isNotAssignedYet(expression, scopes)) return;
      report({ node, messageId: 'asserted', suggestions: [{ messageId: 'remove', fix: removeExclamation(node) }] });
    },
  }),
});
