import { defineRule, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { climber } from 'tslint-ng/ast';
import { canEndOptionalChain, accessOrCallOn, type AccessOrCall } from '../shared/syntax/access-chains.ts';
import { exclamationRangeOf, removeExclamation } from './shared/non-null.ts';

/** A `!` does not end a chain: `a?.b!.c` is one. */
const endOfChain = climber((node) => accessOrCallOn(node) !== undefined || node.parent?.type === 'TSNonNullExpression');

function makeOptional(node: TSESTree.TSNonNullExpression, access: AccessOrCall, source: Source): Fix {
  if (access.optional) return removeExclamation(node);
  return (edit) => [
    edit.remove(exclamationRangeOf(node)),
    access.type === 'MemberExpression' && !access.computed
      ? edit.insertBefore(source.tokenAfter(node, '.'), '?')
      : edit.insertAfter(source.outerRange(node), '?.'),
  ];
}

export default defineRule({
  name: 'no-non-null-assertion',
  summary: 'Finds the non-null assertion `!`.',
  why: '`!` silences the compiler and checks nothing, so the code throws on the day that the value is missing. Test the value, or use `?.` or `??`.',
  examples: { bad: ['user.address!.city;'], good: ['user.address?.city;'] },
  presets: { strict: true },
  messages: {
    asserted: 'This `!` hides `null` and `undefined` without checking for them. Test the value instead.',
    useOptionalChain: 'Use `?.`, which gives `undefined` where the value is missing.',
  },
  visit: ({ source, report }) => ({
    TSNonNullExpression(node) {
      const access = accessOrCallOn(node);
      const fix = access && canEndOptionalChain(endOfChain(access)) ? makeOptional(node, access, source) : undefined;
      report({ node, messageId: 'asserted', suggestions: fix && [{ messageId: 'useOptionalChain', fix }] });
    },
  }),
});
