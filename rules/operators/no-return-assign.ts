import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import { ancestorFinder, contains, isFunction, isParenthesized } from 'tslint-ng/ast';

/** The parentheses of a call count, if they hold nothing else. */
function isSetApart(node: TSESTree.AssignmentExpression, source: Source): boolean {
  const { parent } = node;
  return (
    ('arguments' in parent && parent.arguments.length === 1 && parent.arguments[0] === node) ||
    isParenthesized(node, source)
  );
}

/** The statement, class or function that an expression is a part of. */
const holderOf = ancestorFinder(
  (node) => node.type.endsWith('Statement') || node.type === 'ClassExpression' || isFunction(node),
);

export default defineRule({
  name: 'no-return-assign',
  summary: 'Finds assignments in a returned expression.',
  why: 'In `return state = done`, a reader cannot tell whether `===` was meant. Assign first, then return.',
  examples: {
    bad: ['const isDone = () => state = "done";'],
    good: ['const isDone = () => state === "done";', 'const load = () => (cache ??= read());'],
  },
  options: [
    option
      .choice(['except-parens', 'always'])
      .default('except-parens')
      .describe('With `except-parens`, an assignment in parentheses is allowed.'),
  ],
  messages: {
    assigns: 'The returned expression holds an assignment. Assign in a statement of its own, or compare with `===`.',
  },
  visit: ({ source, options: [mode], report }) => ({
    AssignmentExpression(assignment) {
      const node = holderOf(assignment);
      const isReturned =
        node?.type === 'ArrowFunctionExpression' ? contains(node.body, assignment) : node?.type === 'ReturnStatement';
      if (node && isReturned && (mode === 'always' || !isSetApart(assignment, source)))
        report({ node, messageId: 'assigns' });
    },
  }),
});
