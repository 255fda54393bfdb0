import type { Context, TSESTree } from 'tslint-ng';
import { isMarkedAsType, type ModuleRequest } from '../../shared/module-syntax.ts';

const firstLoads = new WeakMap<TSESTree.Program, Map<string, ModuleRequest>>();

/**
 * Whether marking the whole statement as `type` changes if or when its module runs.
 * The compiler drops a statement that names only types, but under `verbatimModuleSyntax` only one that is marked.
 */
export function typeMarkAffectsLoading(
  node: ModuleRequest,
  { source, compilerOptions }: Pick<Context, 'source' | 'compilerOptions'>,
): boolean {
  if (compilerOptions['verbatimModuleSyntax'] !== true || !node.source) return false;
  if (source.isDeclarationFile || node.parent.type !== 'Program') return false;
  const first = firstLoadsIn(source.ast).get(node.source.value);
  return !first || first.range[0] >= node.range[0];
}

function firstLoadsIn(program: TSESTree.Program): Map<string, ModuleRequest> {
  let loads = firstLoads.get(program);
  if (loads) return loads;
  firstLoads.set(program, (loads = new Map<string, ModuleRequest>()));
  for (const node of program.body) {
    if (!('source' in node) || !node.source || loads.has(node.source.value)) continue;
    if (!isMarkedAsType(node) && !('phase' in node && node.phase)) loads.set(node.source.value, node);
  }
  return loads;
}
