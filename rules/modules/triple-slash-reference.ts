import { defineRule, option, type Range, type TSESTree } from 'tslint-ng';

const REFERENCE = /^\/\s*<reference\s(?:[^>]*?\s)?(lib|path|types)\s*=\s*(["'])(.*?)\2/;

export default defineRule({
  name: 'triple-slash-reference',
  summary: 'Finds `/// <reference>` directives.',
  why: 'A reference directive adds declarations to the whole program from one file, so other files come to depend on it unseen. An `import`, or `types` and `lib` in the tsconfig, shows the dependency.',
  examples: {
    bad: ['/// <reference path="./prices.ts" />', '/// <reference types="mocha" />\nimport { it } from \'mocha\';'],
    good: ["import { total } from './prices.ts';", '/// <reference lib="dom" />'],
  },
  presets: { recommended: true },
  options: [
    option.object({
      lib: option.choice(['always', 'never']).default('always').describe('When to allow `lib` references.'),
      path: option.choice(['always', 'never']).default('never').describe('When to allow `path` references.'),
      types: option
        .choice(['always', 'never', 'prefer-import'])
        .default('prefer-import')
        .describe('When to allow `types` references. `prefer-import` allows them unless the file imports the package.'),
    }),
  ],
  messages: {
    lib: "This adds the library '{{name}}' to the whole program. List it under `lib` in the tsconfig.",
    path: "This adds '{{name}}' to the whole program. Import what you need from it.",
    types: "This adds the types of '{{name}}' to the whole program. Import them, or list them in the tsconfig.",
    imported: "The file imports '{{name}}', which already brings in its types. Remove this reference.",
  },
  visit({ source, options: [allowed], report }) {
    // The compiler reads directives only above the first statement.
    const header: Range = [0, source.ast.body[0]?.range[0] ?? source.text.length];
    if (!source.textOf(header).includes('<reference')) return {};
    const imported = new Set<string>();

    function check(node: TSESTree.Comment): void {
      const match = node.type === 'Line' && REFERENCE.exec(node.value);
      if (!match) return;
      const kind = match[1] as keyof typeof allowed;
      const name = match[3]!;
      // With a `resolution-mode`, the reference may reach other declarations than the import does.
      const repeatsImport = imported.has(name) && !node.value.includes('resolution-mode');
      if (allowed[kind] === 'never') report({ node, messageId: kind, data: { name } });
      if (allowed[kind] === 'prefer-import' && repeatsImport) report({ node, messageId: 'imported', data: { name } });
    }

    return {
      ImportDeclaration: (node) => void imported.add(node.source.value),
      TSExternalModuleReference: (node) => void imported.add(node.expression.value),
      done: () => source.commentsIn(header).forEach(check),
    };
  },
});
