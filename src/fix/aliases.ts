import { realPathOf } from '../base/files/folders.ts';
import { memoized } from '../base/memoized.ts';

/** All paths that lead to the same file as a given one. The first is the linted path through which it is fixed. */
export type NamesOf = (path: string) => readonly string[];

/** A fix that is written through a link also reaches whoever imports the file by another path. */
export function namesAmong(linted: readonly string[]): NamesOf {
  const byTarget = new Map<string, string[]>();
  for (const path of linted) memoized(byTarget, realPathOf(path), () => []).push(path);
  const names = new Map<string, string[]>();
  for (const [real, paths] of byTarget) {
    const group = [...new Set(paths.includes(real) ? [real, ...paths] : [...paths, real])];
    for (const name of group) names.set(name, group);
  }
  return (path) => names.get(path) ?? [path];
}
