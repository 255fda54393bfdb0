import { defineRule, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { isAssignmentTarget } from 'tslint-ng/ast';
import { markOf, removeMark } from './shared/non-null.ts';

type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

/** The access or call that is made on the node. */
function linkAfter(node: TSESTree.Node): Link | undefined {
  const { parent } = node;
  if (parent?.type === 'MemberExpression') return parent.object === node ? parent : undefined;
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined;
}

/** An optional chain cannot be written to, constructed or used as a tag. */
function canBeOptional(link: Link): boolean {
  let end: TSESTree.Node = link;
  for (let next = linkAfter(end); next; next = linkAfter(end)) end = next;
  const { parent } = end;
  const isConstructed = parent.type === 'NewExpression' && parent.callee === end;
  return !isConstructed && parent.type !== 'TaggedTemplateExpression' && !isAssignmentTarget(end);
}

function makeOptional(node: TSESTree.TSNonNullExpression, link: Link, source: Source): Fix {
  if (link.optional) return removeMark(node);
  return (edit) => [
    edit.remove(markOf(node)),
    link.type === 'MemberExpression' && !link.computed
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
      const link = linkAfter(node);
      const fix = link && canBeOptional(link) ? makeOptional(node, link, source) : undefined;
      report({ node, messageId: 'asserted', suggestions: fix && [{ messageId: 'useOptionalChain', fix }] });
    },
  }),
});
