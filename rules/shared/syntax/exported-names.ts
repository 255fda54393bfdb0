import type { TSESTree } from 'tslint-ng';
import { specifierNameOf } from 'tslint-ng/ast';
import { targetsOf } from './binding-patterns.ts';

export interface ExportedName {
  name: string;
  /** Where the name is written. For `export default`, the statement. */
  node: TSESTree.Node;
  /** The declaration, specifier or expression that is exported. */
  subject: TSESTree.Node;
  /** For a re-export: the module, and the name there, which is `*` for its namespace. */
  origin?: { from: string; name: string };
}

/** The names that a top-level statement exports. `export * from` names none. */
export function exportedNamesOf(node: TSESTree.Node): ExportedName[] {
  if (node.type === 'ExportDefaultDeclaration') return [{ name: 'default', node, subject: node.declaration }];
  if (node.type === 'ExportAllDeclaration' && node.exported) {
    const origin = { from: node.source.value, name: '*' };
    return [{ name: specifierNameOf(node.exported), node: node.exported, subject: node, origin }];
  }
  if (node.type !== 'ExportNamedDeclaration') return [];
  const { declaration, source } = node;
  if (declaration) return namesDeclaredBy(declaration).map((id) => ({ name: id.name, node: id, subject: declaration }));
  return node.specifiers.map((specifier) => ({
    ...{ name: specifierNameOf(specifier.exported), node: specifier.exported, subject: specifier },
    ...(source && { origin: { from: source.value, name: specifierNameOf(specifier.local) } }),
  }));
}

function namesDeclaredBy(node: TSESTree.Node): TSESTree.Identifier[] {
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => targetsOf(id) as TSESTree.Identifier[]);
  let { id } = node as { id?: TSESTree.Node | null };
  while (id?.type === 'TSQualifiedName') id = id.left;
  return id?.type === 'Identifier' ? [id] : [];
}

/** The name that an import specifier takes from its module: `*` for the namespace. */
export function importedNameOf(specifier: TSESTree.ImportClause): string {
  if (specifier.type === 'ImportSpecifier') return specifierNameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}
