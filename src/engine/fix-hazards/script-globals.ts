// The top-level names of a classic script are shared with other scripts, and a `var` is a property of `globalThis`.
import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/types';
import { isInModulePackage } from '../../base/files/packages.ts';
import { memoized } from '../../base/memoized.ts';
import type { Edit } from '../../base/text/range.ts';
import { contains, enclosingFunction } from '../../syntax/ast/ancestors.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';
import { addedMatches, nodesStartingIn, type EditedFile } from './edited-file.ts';

const isModuleByFile = new WeakMap<Source, boolean>();

export function changesScriptGlobals(edit: Edit, file: EditedFile): boolean {
  const { source } = file;
  const isAtStake = redeclaresTopLevelName(edit, file) || removesLastImport(edit, file);
  return isAtStake && !memoized(isModuleByFile, source, () => isModuleWithoutImports(file));
}

function redeclaresTopLevelName(edit: Edit, { source, scopes }: EditedFile): boolean {
  if ([/\bvar\b/g, /\blet\b/g].every((keyword) => addedMatches(keyword, edit, source) === 0)) return false;
  if (source.ast.body.some(isImportOrExport)) return false;
  return nodesStartingIn(edit.range, source)
    .filter((node) => node.type === 'VariableDeclaration')
    .flatMap((node) => scopes.declaredBy(node))
    .some(({ scope }) => scope.block === source.ast);
}

/** Unused imports go in one pass, so the first of them counts as the last that is left. */
function removesLastImport(edit: Edit, { source, scopes }: EditedFile): boolean {
  if (addedMatches(/\bimport\b/g, edit, source) >= 0 || /\bimport\b/.test(edit.text)) return false;
  const statements = source.ast.body.filter(isImportOrExport);
  const isUnusedImport = (node: TSESTree.Node): boolean =>
    node.type === 'ImportDeclaration' &&
    node.specifiers.length > 0 &&
    scopes.declaredBy(node).every(({ references }) => references.length === 0);
  return statements[0] !== undefined && contains(edit.range, statements[0]) && statements.every(isUnusedImport);
}

function isImportOrExport(node: TSESTree.Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.moduleReference.type === 'TSExternalModuleReference';
  return /^(?:Import|Export|TSExportAssignment)/.test(node.type);
}

function isModuleWithoutImports({ source, compilerOptions, fileSettings }: EditedFile): boolean {
  if (fileSettings.sourceType) return fileSettings.sourceType !== 'script';
  if (!/\.[jt]sx?$/.test(source.path) || source.text.startsWith('#!')) return true;
  // The option decides how TypeScript is compiled. JavaScript may well run as it is written.
  if (source.isTypeScript && compilerOptions['moduleDetection'] === 'force') return true;
  return (
    usesCommonJs(source.text) ||
    [...walk(source.ast)].some(needsModule) ||
    isInModulePackage(path.dirname(path.resolve(source.path)))
  );
}

/** Code that first asks whether `module` exists is meant to run as a script too. */
function usesCommonJs(text: string): boolean {
  const uses = /^(?:module\.exports\b|exports\.|(?:(?:var|let|const)\s[^=]+=\s*)?require\()/m;
  return uses.test(text) && !/\btypeof\s*\(?(?:module|exports|require)\b/.test(text);
}

function needsModule(node: TSESTree.Node): boolean {
  if (node.type === 'MetaProperty') return node.meta.name === 'import';
  return node.type === 'AwaitExpression' && !enclosingFunction(node);
}
