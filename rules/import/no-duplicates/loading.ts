import type { Reference, TSESTree } from 'tslint-ng';
import { findAncestor } from 'tslint-ng/ast';
import type { FileContext } from '../../shared/contexts.ts';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { bracesOf } from '../shared/import-syntax.ts';
import { moduleIdentityOf } from '../shared/origins.ts';
import { isUnassigned } from '../shared/references.ts';

function survivesCompilation({ isValueReference, isTypeReference, identifier }: Reference): boolean {
  return isValueReference && !isTypeReference && !findAncestor(identifier, ({ type }) => type === 'TSTypeQuery');
}

/**
 * Whether the module is loaded at the same moment once the imports are merged into the first.
 * The compiler drops an import whose names are all used as types, unless `verbatimModuleSyntax` is on.
 */
export function mergeKeepsLoading(imports: readonly TSESTree.ImportDeclaration[], context: FileContext): boolean {
  const { source, scopes, compilerOptions } = context;
  const first = imports[0]!;
  if (new Set(imports.map((node) => moduleIdentityOf(node.source.value))).size > 1) return false;
  if (!source.isTypeScript || source.isDeclarationFile || imports.every(isMarkedAsType)) return true;
  if (compilerOptions['verbatimModuleSyntax'] === true) {
    if (!isMarkedAsType(first)) return true;
  } else {
    if (scopes.declaredBy(first).some(({ references }) => references.some(survivesCompilation))) return true;
    if (imports.some(isUnassigned)) return imports.every((node) => isUnassigned(node) && !bracesOf(node, source));
  }
  const [from, to] = [first.range[0], imports.at(-1)!.range[0]];
  const merged = new Set<TSESTree.Node>(imports);
  return source.ast.body.every(
    (node) => node.range[0] < from || node.range[0] > to || merged.has(node) || isMarkedAsType(node),
  );
}
