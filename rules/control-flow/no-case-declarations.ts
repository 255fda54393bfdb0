import { defineRule, type TSESTree } from 'tslint-ng';

function isLexicalDeclaration(node: TSESTree.Node): boolean {
  if (node.type === 'VariableDeclaration') return node.kind !== 'var';
  return node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration';
}

export default defineRule({
  name: 'no-case-declarations',
  summary: 'Finds `let`, `const`, `using`, `class` and `function` declarations directly in a `case`.',
  why: 'Such a name exists in the whole `switch`, but the other cases skip its declaration. Braces keep it to its own case.',
  examples: {
    bad: ["switch (kind) {\n  case 'file':\n    const size = measure();\n    return size;\n}"],
    good: ["switch (kind) {\n  case 'file': {\n    const size = measure();\n    return size;\n  }\n}"],
  },
  presets: { 'js-recommended': true },
  messages: {
    leaks: 'The other cases can see this declaration. Put the body of the case in braces.',
    addBraces: 'Put the body in braces.',
  },
  visit: ({ report }) => ({
    SwitchCase({ consequent }) {
      for (const node of consequent.filter(isLexicalDeclaration)) {
        const body = [consequent[0]!.range[0], consequent.at(-1)!.range[1]] as const;
        report({
          node,
          messageId: 'leaks',
          suggestions: [{ messageId: 'addBraces', fix: (edit) => edit.wrap(body, '{ ', ' }') }],
        });
      }
    },
  }),
});
