import type { Module } from './graph.ts';

/** One end of a search: the modules that it has reached, each with the one it came from. */
interface Side {
  cameFrom: Map<Module, Module | undefined>;
  frontier: Module[];
  edges: 'importers' | 'imports';
}

const sideAt = (module: Module, edges: Side['edges']): Side => ({
  ...{ cameFrom: new Map([[module, undefined]]), frontier: [module], edges },
});

const costOf = ({ frontier, edges }: Side): number => frontier.reduce((sum, module) => sum + module[edges].length, 0);

function wayBack(module: Module | undefined, side: Side): Module[] {
  const way: Module[] = [];
  for (let each = module; each; each = side.cameFrom.get(each)) way.push(each);
  return way;
}

/**
 * The modules from `start` to `end`, two of one component, or `undefined` if that takes more than `limit` imports.
 * It searches from both ends, and so sees only a small part of a large tangle.
 */
export function shortestWay(start: Module, end: Module, limit: number): Module[] | undefined {
  const [forward, backward] = [sideAt(start, 'imports'), sideAt(end, 'importers')];
  for (let steps = 0; steps < limit; steps++) {
    const [side, other] = costOf(forward) <= costOf(backward) ? [forward, backward] : [backward, forward];
    for (const module of side.frontier.splice(0)) {
      for (const next of module[side.edges]) {
        if (next.component !== end.component || side.cameFrom.has(next)) continue;
        side.cameFrom.set(next, module);
        if (other.cameFrom.has(next)) return [...wayBack(next, forward).reverse(), ...wayBack(next, backward).slice(1)];
        side.frontier.push(next);
      }
    }
  }
  return undefined;
}
