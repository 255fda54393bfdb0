import { defineRule, option, type Definition, type Range, type Variable } from 'tslint-ng';
import { rangeInGlobalComment } from './shared/declaration-ranges.ts';

/** The compiler checks the scopes that only TypeScript has, where one name often serves a type and a value. */
const CHECKED_SCOPES = new Set(['block', 'class-static-block', 'for', 'function', 'global', 'module', 'switch']);

/** The kinds of declaration that merge: one of the `main` kind, and any number of the others. */
const MERGES = [
  { main: 'ClassDeclaration', others: ['TSInterfaceDeclaration', 'TSModuleDeclaration'] },
  { main: 'FunctionDeclaration', others: ['TSModuleDeclaration'] },
  { main: 'TSEnumDeclaration', others: ['TSModuleDeclaration'] },
];

function withoutMerged(definitions: Definition[]): Definition[] {
  if (definitions.length < 2) return definitions;
  const kinds: string[] = definitions.map(({ node }) => node.type);
  const merge = MERGES.find(({ main, others }) => kinds.every((kind) => kind === main || others.includes(kind)));
  return merge ? definitions.filter((_, index) => kinds[index] === merge.main) : definitions;
}

export default defineRule({
  name: 'no-redeclare',
  summary: 'Finds names that are declared twice in one scope.',
  why: 'A second `var` or `function` makes no new variable: it overwrites the first. Assign to the variable, or choose another name. Overloads are never reported.',
  examples: {
    bad: ['var limit = 10;\nvar limit = 20;'],
    good: ['var limit = 10;\nlimit = 20;', 'class Shape {}\nnamespace Shape {}'],
  },
  presets: { all: true, 'js-recommended': true, 'in-typescript': 'off' },
  options: [
    option.object({
      builtinGlobals: option
        .boolean()
        .default(true)
        .describe('Also report a global declaration that repeats a built-in or configured global.'),
      ignoreDeclarationMerge: option
        .boolean()
        .default(true)
        .describe('Allow interfaces and namespaces that merge with a declaration of the same name.'),
    }),
  ],
  messages: {
    redeclared: '`{{name}}` is already declared in this scope. Remove or rename this declaration.',
    builtIn: '`{{name}}` already exists as a global. Remove or rename this declaration.',
    first: '`{{name}}` is first declared here.',
  },
  visit({ source, scopes, options: [{ builtinGlobals, ignoreDeclarationMerge }], report }) {
    const hasGlobalComment = /(?:\/\*|<!--)\s*global/.test(source.text);

    function check({ name, scope, defs }: Variable): void {
      // Without a declaration, only `global` comments can repeat a name.
      if (defs.length === 0 && !hasGlobalComment) return;
      const known = scope.type === 'global' ? scopes.knownGlobal(name) : undefined;
      if (!known && defs.length < 2) return;
      const declarations = defs.filter(({ node }) => node.type !== 'TSDeclareFunction');
      const places: Range[] = [
        ...(known?.comments ?? []).map((comment) => rangeInGlobalComment(comment, name)),
        ...(ignoreDeclarationMerge ? withoutMerged(declarations) : declarations).map(({ name }) => name.range),
      ];
      const data = { name };
      if (builtinGlobals && known?.isBuiltIn) {
        for (const range of places) report({ range, messageId: 'builtIn', data });
        return;
      }
      for (const range of places.slice(1)) {
        report({ range, messageId: 'redeclared', data, related: [{ range: places[0]!, messageId: 'first', data }] });
      }
    }
    return {
      Program() {
        for (const scope of scopes.all) if (CHECKED_SCOPES.has(scope.type)) scope.variables.forEach(check);
      },
    };
  },
});
