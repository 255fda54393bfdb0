import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isFunctionOrFunctionType } from 'tslint-ng/ast';

/** The pattern is a whole parameter, with no default or the default `{}`. */
function isPlaceholderParameter({ parent }: TSESTree.ObjectPattern): boolean {
  if (parent.type !== 'AssignmentPattern') return isFunctionOrFunctionType(parent);
  const { right } = parent;
  return isFunctionOrFunctionType(parent.parent) && right.type === 'ObjectExpression' && right.properties.length === 0;
}

export default defineRule({
  name: 'no-empty-pattern',
  summary: 'Finds destructuring patterns with nothing in them.',
  why: 'An empty pattern declares no variable. `{ options: {} }` is usually a slip for the default value `{ options = {} }`.',
  examples: {
    bad: ['const { options: {} } = request;', 'const [] = rows;'],
    good: ['const { options = {} } = request;'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      allowObjectPatternsAsParameters: option.boolean().default(false).describe('Allow `{}` as a whole parameter.'),
    }),
  ],
  messages: {
    empty: 'This pattern declares nothing. Name what you need, or write `= {{brackets}}` for a default value.',
  },
  visit: ({ options: [{ allowObjectPatternsAsParameters }], report }) => ({
    ArrayPattern(node) {
      if (node.elements.length === 0) report({ node, messageId: 'empty', data: { brackets: '[]' } });
    },
    ObjectPattern(node) {
      if (node.properties.length > 0 || (allowObjectPatternsAsParameters && isPlaceholderParameter(node))) return;
      report({ node, messageId: 'empty', data: { brackets: '{}' } });
    },
  }),
});
