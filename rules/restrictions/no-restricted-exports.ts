import { defineRule, option, type TSESTree } from 'tslint-ng';
import { specifierNameOf } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { targetsOf } from '../shared/syntax/binding-patterns.ts';

type ExportedName = TSESTree.Identifier | TSESTree.StringLiteral;

const form = (example: string) => option.boolean().default(false).describe(`Forbid \`${example}\`.`);

function namesDeclaredBy(declaration: TSESTree.Node | null): ExportedName[] {
  if (declaration?.type === 'FunctionDeclaration' || declaration?.type === 'ClassDeclaration') return [declaration.id!];
  if (declaration?.type !== 'VariableDeclaration') return [];
  return declaration.declarations.flatMap(({ id }) => targetsOf(id) as ExportedName[]);
}

export default defineRule({
  name: 'no-restricted-exports',
  summary: 'Finds exports whose name or form the config forbids.',
  why: 'Some names cause trouble: a module that exports `then` looks like a promise to `import()`. A team may also want no default exports, which each importer names differently.',
  examples: {
    bad: [
      { code: 'export function then() {}', options: [{ restrictedNamedExports: ['then'] }] },
      { code: 'export default save;', options: [{ restrictDefaultExports: { direct: true } }] },
    ],
    good: [{ code: 'export function next() {}', options: [{ restrictedNamedExports: ['then'] }] }],
  },
  options: [
    option.object({
      restrictDefaultExports: option
        .object({
          defaultFrom: form('export { default } from …'),
          direct: form('export default a'),
          named: form('export { a as default }'),
          namedFrom: form('export { a as default } from …'),
          namespaceFrom: form('export * as default from …'),
        })
        .describe('The forms of default export to forbid.'),
      restrictedNamedExports: option.list(option.string()).default([]).describe('Names to forbid.'),
      restrictedNamedExportsPattern: option.pattern().describe('Forbid the names that match, other than `default`.'),
    }),
  ],
  messages: {
    name: 'The config forbids exporting the name `{{name}}`. Export it under another.',
    default: 'The config forbids this form of default export. Use a named export.',
  },
  visit({ options: [settings], report }) {
    const {
      restrictDefaultExports: forms,
      restrictedNamedExports: names,
      restrictedNamedExportsPattern: pattern,
    } = settings;

    function check(node: ExportedName, forbidsDefault: boolean): void {
      const name = specifierNameOf(node);
      if (names.includes(name) || (pattern && name !== 'default' && regexFrom(pattern).test(name))) {
        report({ node, messageId: 'name', data: { name } });
      } else if (name === 'default' && forbidsDefault) {
        report({ node, messageId: 'default' });
      }
    }

    return {
      ExportAllDeclaration({ exported }) {
        if (exported) check(exported, forms.namespaceFrom);
      },
      ExportDefaultDeclaration(node) {
        if (forms.direct) report({ node, messageId: 'default' });
      },
      ExportNamedDeclaration({ declaration, specifiers, source }) {
        for (const name of namesDeclaredBy(declaration)) check(name, false);
        for (const { local, exported } of specifiers) {
          const forbidsReexport = specifierNameOf(local) === 'default' ? forms.defaultFrom : forms.namedFrom;
          check(exported, source ? forbidsReexport : forms.named);
        }
      },
    };
  },
});
