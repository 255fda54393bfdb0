import { defineRule, option } from 'tslint-ng';

export default defineRule({
  name: 'no-multi-assign',
  summary: 'Finds chains of assignments, such as `a = b = 0`.',
  why: '`const a = b = 0` looks as if it declared both names, but declares only the first. With an object, both names also share one value.',
  examples: { bad: ['let width = height = 0;'], good: ['let width = 0;\nlet height = 0;'] },
  options: [
    option.object({
      ignoreNonDeclaration: option.boolean().default(false).describe('Allow a chain that declares nothing.'),
    }),
  ],
  messages: { chained: 'This assignment is the value of another. Give each a statement of its own.' },
  visit: ({ options: [{ ignoreNonDeclaration }], report }) => ({
    AssignmentExpression(node) {
      const { parent } = node;
      const isChained =
        parent.type === 'VariableDeclarator' ||
        (parent.type === 'PropertyDefinition' && parent.value === node) ||
        (parent.type === 'AssignmentExpression' && !ignoreNonDeclaration);
      if (isChained) report({ node, messageId: 'chained' });
    },
  }),
});
