import path from 'node:path';
import { defineRule, option, type TSESTree } from 'tslint-ng';
import { matchesGlob } from '../shared/options/globs.ts';
import { isRelative } from './shared/origins.ts';
import { isUnassigned, requiredSpecifierOf } from './shared/references.ts';

const unused = option
  .anyOf(option.boolean(), option.list(option.string()))
  .describe('Accepted for older configs. It has no effect.');

function isAllowed(name: string, glob: string, file: string): boolean {
  if (!isRelative(name)) return matchesGlob(name, glob);
  const target = path.posix.join(path.dirname(file).replaceAll(path.sep, '/'), name);
  return matchesGlob(target, glob.startsWith('/') ? glob : path.posix.join('**', glob), { dot: true });
}

export default defineRule({
  name: 'import/no-unassigned-import',
  summary: 'Finds imports and `require` calls whose result is not used.',
  why: 'Such a module is either not needed, or works by changing global state, which is hard to trace and to test.',
  examples: {
    bad: ["import './register';"],
    good: [
      "import { register } from './register';\nregister();",
      { code: "import './app.css';", options: [{ allow: ['**/*.css'] }] },
    ],
  },
  options: [
    option.object({
      allow: option
        .list(option.string())
        .default([])
        .describe(
          'Globs for modules to allow. For a relative import, a glob must match the end of the path that it leads to.',
        ),
      devDependencies: unused,
      optionalDependencies: unused,
      peerDependencies: unused,
    }),
  ],
  messages: { unassigned: 'Nothing is taken from `{{name}}`. Import what you need from it, or remove the import.' },
  visit({ source, options: [{ allow }], report }) {
    function check(node: TSESTree.Node, name: string): void {
      if (!allow.some((glob) => isAllowed(name, glob, source.path)))
        report({ node, messageId: 'unassigned', data: { name } });
    }
    return {
      ImportDeclaration(node) {
        if (isUnassigned(node)) check(node, node.source.value);
      },
      ExpressionStatement({ expression }) {
        const specifier = requiredSpecifierOf(expression);
        if (specifier) check(expression, specifier.value);
      },
    };
  },
});
