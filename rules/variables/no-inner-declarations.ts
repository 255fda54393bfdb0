import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';

function isAtRoot({ parent }: TSESTree.FunctionDeclaration | TSESTree.VariableDeclaration): boolean {
  if (parent.type === 'BlockStatement') return isFunction(parent.parent);
  return /^(?:Export\w+|Program|StaticBlock|TSModuleBlock)$/u.test(parent.type);
}

export default defineRule({
  name: 'no-inner-declarations',
  summary: 'Finds functions and, if asked, `var` declared in a nested block.',
  why: 'A `var` is visible outside its block, and in code that is not strict so is a function. At the top of the function or the file, the declaration shows its true scope.',
  examples: {
    bad: [
      { code: 'if (ready) {\n  function start() {}\n}', filename: 'script.cjs' },
      { code: 'if (ready) {\n  var row = load();\n}', options: ['both'] },
    ],
    good: [{ code: 'function start() {}\nif (ready) start();', filename: 'script.cjs' }],
  },
  options: [
    option.choice(['functions', 'both']).default('functions').describe('`both` checks `var` too.'),
    option.object({
      blockScopedFunctions: option
        .choice(['allow', 'disallow'])
        .default('allow')
        .describe('Whether strict code, where a function stays inside its block, may declare one there.'),
    }),
  ],
  messages: {
    nested: 'This {{kind}} is declared in a nested block. Move it to the top level of its function or file.',
  },
  visit: ({ scopes, options: [checked, { blockScopedFunctions }], report }) => ({
    FunctionDeclaration(node) {
      if (isAtRoot(node) || (blockScopedFunctions === 'allow' && scopes.of(node).upper!.isStrict)) return;
      report({ node, messageId: 'nested', data: { kind: 'function' } });
    },
    VariableDeclaration(node) {
      if (checked !== 'both' || node.kind !== 'var' || isAtRoot(node)) return;
      report({ node, messageId: 'nested', data: { kind: 'variable' } });
    },
  }),
});
