import { defineRule, TypeFlags, type Fix, type Scopes, type TSESTree, type Types } from 'tslint-ng';
import { getPropertyName, getStaticValue, isAssignmentTarget } from 'tslint-ng/ast';
import { everyOf } from '../shared/concurrency.ts';
import { callOfMethod, renameMethod, type MethodCall } from '../shared/syntax/method-calls.ts';
import { isOnlyArrays } from './shared/array-types.ts';

/** The calls of `filter` that give the expression its value. None, unless every branch ends in one. */
function filtersOf(node: TSESTree.Node, scopes: Scopes): MethodCall[] {
  if (node.type === 'SequenceExpression') return filtersOf(node.expressions.at(-1)!, scopes);
  if (node.type === 'ConditionalExpression') {
    const branches = [filtersOf(node.consequent, scopes), filtersOf(node.alternate, scopes)];
    return branches.every((filters) => filters.length > 0) ? branches.flat() : [];
  }
  const filter = callOfMethod(node, ['filter'], scopes);
  return filter && !filter.call.optional ? [filter] : [];
}

/** `at` drops a fraction, and takes what is no number for zero. */
function isZeroForAt(index: TSESTree.Node, scopes: Scopes): boolean {
  const known = getStaticValue(index, scopes);
  return known !== null && typeof known.value !== 'symbol' && !Math.trunc(Number(known.value));
}

async function isCalledOnArray({ receiver }: MethodCall, types: Types): Promise<boolean> {
  const type = await types.constrainedOf(receiver);
  if (await types.every(type, (member) => member.is(TypeFlags.Nullable))) return false;
  return types.every(type, (member) => member.is(TypeFlags.Nullable) || isOnlyArrays(member, types));
}

export default defineRule({
  name: 'prefer-find',
  summary: 'Finds `filter` used only to get the first match.',
  why: '`filter` tests every item and builds an array. `find` stops at the first match, and its type admits that there may be none.',
  examples: {
    bad: ['const large = [8, 40].filter((size) => size > 10)[0];'],
    good: ['const large = [8, 40].find((size) => size > 10);'],
  },
  presets: { stylistic: true },
  needsTypes: true,
  messages: { firstOnly: 'Only the first result of `filter` is used. Use `find`.', useFind: 'Use `find`.' },
  visit({ source, scopes, types, report }) {
    async function check(node: TSESTree.Node, list: TSESTree.Node, filters: readonly MethodCall[]): Promise<void> {
      if (!(await everyOf(filters, (filter) => isCalledOnArray(filter, types)))) return;
      const fix: Fix = (edit) => [
        ...filters.map((filter) => renameMethod(filter, 'find')),
        edit.remove([source.tokenAfter(source.outerRange(list))!.range[0], node.range[1]]),
      ];
      report({ node, messageId: 'firstOnly', suggestions: [{ messageId: 'useFind', fix }] });
    }
    return {
      MemberExpression(node) {
        const filters = node.computed && !node.optional ? filtersOf(node.object, scopes) : [];
        if (filters.length === 0 || getPropertyName(node, scopes) !== '0' || isAssignmentTarget(node)) return undefined;
        return check(node, node.object, filters);
      },
      CallExpression(node) {
        const at = node.arguments.length === 1 && callOfMethod(node, ['at'], scopes);
        if (!at || at.member.optional) return undefined;
        const filters = filtersOf(at.receiver, scopes);
        if (filters.length === 0 || !isZeroForAt(node.arguments[0]!, scopes)) return undefined;
        return check(node, at.receiver, filters);
      },
    };
  },
});
