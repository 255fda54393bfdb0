import { defineRule, type TSESTree } from 'tslint-ng';
import { isNumberLiteral, stringValueOf } from 'tslint-ng/ast';

/** The value of a string or a number, with any signs before it. Computed values repeat on purpose, as aliases. */
function literalValueOf(node: TSESTree.Expression): string | number | undefined {
  if (node.type !== 'UnaryExpression') return isNumberLiteral(node) ? node.value : stringValueOf(node);
  if (node.operator !== '-' && node.operator !== '+') return undefined;
  const operand = Number(literalValueOf(node.argument));
  if (Number.isNaN(operand)) return undefined;
  return node.operator === '-' ? -operand : operand;
}

/** A `Map` would take `-0` for `0`. */
const NEGATIVE_ZERO = Symbol('-0');

export default defineRule({
  name: 'no-duplicate-enum-values',
  summary: 'Finds members of an enum that are given the same literal value.',
  why: 'Two members with one value cannot be told apart at run time, which is most often a copying mistake. For an alias, refer to the other member by name.',
  examples: {
    bad: ['enum Level {\n  Info = 1,\n  Warning = 1,\n}'],
    good: ['enum Level {\n  Info = 1,\n  Warning = 2,\n  Default = Info,\n}'],
  },
  presets: { recommended: true },
  messages: {
    duplicate: '`{{first}}` already has this value. Give this member its own, or refer to `{{first}}` by name.',
    first: 'The value is first used here.',
  },
  visit: ({ source, report }) => ({
    TSEnumDeclaration(node) {
      const owners = new Map<string | number | symbol, TSESTree.TSEnumMember>();
      for (const member of node.body.members) {
        const value = member.initializer && literalValueOf(member.initializer);
        if (value === undefined) continue;
        const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
        const owner = owners.get(key);
        if (!owner) {
          owners.set(key, member);
          continue;
        }
        const data = { first: source.textOf(owner.id) };
        report({ node: member, messageId: 'duplicate', data, related: [{ node: owner, messageId: 'first' }] });
      }
    },
  }),
});
