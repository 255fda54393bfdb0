import type { Definition, Source, TSESTree, Variable } from 'tslint-ng';
import { isInAmbientContext } from 'tslint-ng/ast';
import { getOrCreate } from '../collections.ts';
import { declarationOf } from './declarations.ts';

/** Whether a declaration of the variable has an `export` keyword. */
export function hasExportKeyword({ defs }: Variable): boolean {
  return defs.some((definition) => {
    const holder = declarationOf(definition).parent?.type;
    const isExported = holder === 'ExportNamedDeclaration' || holder === 'ExportDefaultDeclaration';
    return isExported && definition.type !== 'Parameter';
  });
}

const exportsAllByBlock = new WeakMap<TSESTree.Node, boolean>();

/** A declaration file or a `declare` block exports all that it declares, unless it lists its exports. */
export function isExportedImplicitly(definition: Definition, source: Source): boolean {
  if (definition.type === 'ImportBinding' || definition.type === 'Parameter') return false;
  const block = declarationOf(definition).parent;
  if (block?.type !== 'Program' && block?.type !== 'TSModuleBlock') return false;
  return getOrCreate(
    exportsAllByBlock,
    block,
    () => isInAmbientContext(block, source) && !block.body.some(listsExports),
  );
}

function listsExports(statement: TSESTree.Node): boolean {
  if (statement.type === 'ExportNamedDeclaration') return !statement.declaration;
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration.type === 'Identifier';
  return statement.type === 'ExportAllDeclaration' || statement.type === 'TSExportAssignment';
}
