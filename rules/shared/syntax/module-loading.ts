import type { TSESTree } from 'tslint-ng';
import { getOrCreate } from '../collections.ts';
import type { FileContext } from '../contexts.ts';
import { isMarkedAsType, type ModuleRequest } from './module-syntax.ts';

const firstLoads = new WeakMap<TSESTree.Program, Map<string, ModuleRequest>>();

/**
 * Whether marking the whole statement as `type` changes if or when its module runs.
 * The compiler drops a statement that names only types, but under `verbatimModuleSyntax` only one that is marked.
 * Under `isolatedModules` it cannot tell that a re-export names a type, and keeps it.
 */
export function typeMarkAffectsLoading(node: ModuleRequest, { source, compilerOptions }: FileContext): boolean {
  if (!node.source || source.isDeclarationFile || node.parent.type !== 'Program') return false;
  if (compilerOptions['verbatimModuleSyntax'] !== true)
    return node.type !== 'ImportDeclaration' && compilerOptions['isolatedModules'] === true;
  const first = getOrCreate(firstLoads, source.ast, () => firstLoadsIn(source.ast)).get(node.source.value);
  return !first || first.range[0] >= node.range[0];
}

function firstLoadsIn(program: TSESTree.Program): Map<string, ModuleRequest> {
  const loads = new Map<string, ModuleRequest>();
  for (const node of program.body) {
    if (!('source' in node) || !node.source || loads.has(node.source.value)) continue;
    if (!isMarkedAsType(node) && !('phase' in node && node.phase)) loads.set(node.source.value, node);
  }
  return loads;
}
