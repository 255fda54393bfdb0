import { defineRule, fixOrSuggest, type Fix } from 'tslint-ng';
import { isUndefinedIdentifier } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-undef-init',
  summary: 'Finds variables that are initialised to `undefined`.',
  why: 'A variable starts as `undefined` anyway. For a `var` the edit is a suggestion, since in a loop the initialiser resets it.',
  examples: { bad: ['let owner = undefined;'], good: ['let owner;'] },
  fixable: true,
  messages: {
    needless: 'A variable starts as `undefined` anyway. Remove the initialiser.',
    remove: 'Remove the initialiser.',
  },
  visit: ({ scopes, report }) => ({
    VariableDeclarator(node) {
      const { id, init, parent } = node;
      if ((parent.kind !== 'let' && parent.kind !== 'var') || !isUndefinedIdentifier(init, scopes)) return;
      const fix: Fix = (edit) => (id.type === 'Identifier' ? edit.remove([id.range[1], node.range[1]]) : undefined);
      report({ node, messageId: 'needless', ...fixOrSuggest(parent.kind === 'let', { messageId: 'remove', fix }) });
    },
  }),
});
