import { defineRule, option, type Fix, type TSESTree } from 'tslint-ng';
import { getPropertyName, isParenthesized, specifierNameOf } from 'tslint-ng/ast';

type ModuleName = TSESTree.Identifier | TSESTree.StringLiteral;

export default defineRule({
  name: 'no-useless-rename',
  summary: 'Finds imports, exports and destructured properties that are renamed to the name they have.',
  why: '`{ a as a }` and `{ a: a }` mean the same as `{ a }`, but make the reader look for a difference.',
  examples: {
    bad: ["import { join as join } from 'node:path';", 'const { size: size } = file;'],
    good: ["import { join } from 'node:path';", 'const { size: bytes } = file;'],
  },
  fixable: true,
  options: [
    option.object({
      ignoreDestructuring: option.boolean().default(false).describe('Allow `const { a: a } = b`.'),
      ignoreImport: option.boolean().default(false).describe('Allow `import { a as a }`.'),
      ignoreExport: option.boolean().default(false).describe('Allow `export { a as a }`.'),
    }),
  ],
  messages: { sameName: '`{{name}}` is renamed to itself. Write the name once.' },
  visit({ source, options: [{ ignoreDestructuring, ignoreImport, ignoreExport }], report }) {
    function checkSpecifier(
      node: TSESTree.ImportSpecifier | TSESTree.ExportSpecifier,
      from: ModuleName,
      to: ModuleName,
    ): void {
      const name = specifierNameOf(from);
      if (from.range[0] === to.range[0] || name !== specifierNameOf(to)) return;
      const fix: Fix = (edit) => edit.replace([from.range[0], to.range[1]], source.textOf(node.local));
      report({ node, messageId: 'sameName', data: { name }, fix });
    }

    function checkProperty(node: TSESTree.Property): void {
      const { value } = node;
      const target = value.type === 'AssignmentPattern' ? value.left : value;
      if (node.shorthand || node.computed || target.type !== 'Identifier') return;
      if (getPropertyName(node) !== target.name) return;
      // `{ (a) = 1 }` is no shorthand.
      const canShorten = target === value || !isParenthesized(target, source);
      const fix: Fix | undefined = canShorten ? (edit) => edit.replace(node, source.textOf(value)) : undefined;
      report({ node, messageId: 'sameName', data: { name: target.name }, fix });
    }

    return {
      ImportSpecifier(node) {
        if (!ignoreImport) checkSpecifier(node, node.imported, node.local);
      },
      ExportSpecifier(node) {
        if (!ignoreExport) checkSpecifier(node, node.local, node.exported);
      },
      ObjectPattern({ properties }) {
        if (ignoreDestructuring) return;
        for (const property of properties) if (property.type === 'Property') checkProperty(property);
      },
    };
  },
});
