import { defineRule, type Scopes, type TSESTree } from 'tslint-ng';
import { getPropertyName, skipWrappers } from 'tslint-ng/ast';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';

const DIALOGS = new Set(['alert', 'confirm', 'prompt']);

function isWindow(node: TSESTree.Node, scopes: Scopes): boolean {
  if (node.type === 'ThisExpression') return scopes.of(node).type === 'global';
  return isGlobalNamed(node, ['globalThis', 'window'], scopes);
}

function isGlobalFunction(callee: TSESTree.Node, scopes: Scopes): boolean {
  if (callee.type === 'Identifier') return scopes.isGlobal(callee);
  return callee.type === 'MemberExpression' && isWindow(skipWrappers(callee.object), scopes);
}

export default defineRule({
  name: 'no-alert',
  summary: 'Finds calls of `alert`, `confirm` and `prompt`.',
  why: "The browser's own dialogs block the page and cannot be styled, and are often left over from debugging. Use a dialog of the application's.",
  examples: {
    bad: ["alert('Saved');", "if (window.confirm('Delete?')) remove();"],
    good: ["toast.show('Saved');"],
  },
  messages: { dialog: "`{{name}}` blocks the page with a browser dialog. Use a dialog of the application's." },
  visit: ({ scopes, report }) => ({
    CallExpression(node) {
      const callee = skipWrappers(node.callee);
      const name = callee.type === 'Identifier' ? callee.name : getPropertyName(callee);
      if (name && DIALOGS.has(name) && isGlobalFunction(callee, scopes)) {
        report({ node, messageId: 'dialog', data: { name } });
      }
    },
  }),
});
