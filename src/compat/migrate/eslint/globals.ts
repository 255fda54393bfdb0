import globalSets from 'globals';
import type { GlobalSet } from '../../../syntax/globals.ts';
import type { Block } from './gathered-config.ts';

const SETS = Object.entries<GlobalSet>(globalSets);
/** A list that shares this many names with a set was copied from it, if from another version. */
const MANY = 25;
const FEW = 3;

/** A flat config spreads sets such as `globals.browser` into one long list. This gives them their names back. */
export function withEnvironments(blocks: readonly Block[]): Block[] {
  const named = new Set<string>();
  return blocks.map((block) => {
    const given = block.globals ?? {};
    const environments = environmentsIn(Object.keys(given).filter((name) => given[name] !== 'off'));
    const sets = [...environments.map(([, set]) => set), globalSets.builtin as GlobalSet];
    // An environment does not override a global that an earlier block named.
    const rest = Object.entries(given).filter(([name, access]) => {
      const set = sets.find((each) => Object.hasOwn(each, name));
      return named.has(name) || !set || access !== (set[name] ? 'writable' : 'readonly');
    });
    for (const [name] of rest) named.add(name);
    return {
      ...block,
      globals: Object.fromEntries(rest),
      environments: { ...Object.fromEntries(environments.map(([name]) => [name, true])), ...block.environments },
    };
  });
}

function environmentsIn(names: readonly string[]): (readonly [string, GlobalSet])[] {
  const given = new Set(names);
  const unexplained = new Set(names.filter((name) => !Object.hasOwn(globalSets.builtin, name)));
  const chosen: (readonly [string, GlobalSet])[] = [];
  const gainOf = ([, set]: readonly [string, GlobalSet]): number => {
    const members = Object.keys(set);
    const explained = members.filter((name) => unexplained.has(name)).length;
    const added = members.filter((name) => !given.has(name) && !chosen.some(([, other]) => name in other)).length;
    const isCopy = added === 0 || members.filter((name) => given.has(name)).length >= MANY;
    return isCopy && explained >= FEW ? explained - added : 0;
  };
  while (unexplained.size >= FEW) {
    const [gain, best] = SETS.map((set) => [gainOf(set), set] as const).sort(([a], [b]) => b - a)[0]!;
    if (gain <= 0) break;
    chosen.push(best);
    for (const name of Object.keys(best[1])) unexplained.delete(name);
  }
  return chosen;
}
