import type { TSESTree } from 'tslint-ng';

/** A statement that can name another module. */
export type ModuleRequest =
  TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration | TSESTree.ImportDeclaration;

/** Whether `type` is written on this very import, export or specifier. */
export function isMarkedAsType(node: TSESTree.Node): boolean {
  return 'importKind' in node ? node.importKind === 'type' : 'exportKind' in node && node.exportKind === 'type';
}

/** Whether the statement has specifiers, and each has a `type` of its own. */
export function hasOnlyTypeSpecifiers(node: TSESTree.Node): boolean {
  return 'specifiers' in node && node.specifiers.length > 0 && node.specifiers.every(isMarkedAsType);
}
