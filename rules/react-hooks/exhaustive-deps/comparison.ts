import type { Capture } from './captures.ts';
import { covers, type PropertyPath } from './property-paths.ts';

export interface Listed extends PropertyPath {
  /** It is declared outside the component, so no render follows its change. */
  isOuter: boolean;
}

/** Each list holds keys of paths. */
export interface Comparison {
  missing: string[];
  needless: string[];
  repeated: string[];
  /** What the list should be. */
  wanted: string[];
}

/** The keys that no other key covers. */
function outermost(keys: readonly string[]): string[] {
  const distinct = [...new Set(keys)];
  return distinct.filter((key) => !distinct.some((other) => other !== key && covers(other, key)));
}

/** An effect may list more than it reads, in order to run when that changes. */
export function compare(captures: readonly Capture[], listed: readonly Listed[], isEffect: boolean): Comparison {
  const keys = listed.map(({ key }) => key);
  const needed = captures.filter(({ isStable }) => !isStable).map(({ key }) => key);
  const missing = outermost(needed).filter((key) => !keys.some((given) => covers(given, key)));
  const useful = outermost([...keys, ...missing]).filter((key) => captures.some((use) => covers(key, use.key)));

  const kept = new Set<string>();
  const needless = new Set<string>();
  const repeated = new Set<string>();
  for (const { key, isOuter } of listed) {
    if (useful.includes(key)) (kept.has(key) ? repeated : kept).add(key);
    else (isEffect && !isOuter && !key.endsWith('.current') ? kept : needless).add(key);
  }

  const wanted = missing.length > 0 && !isEffect ? outermost(needed) : [...kept, ...missing];
  const wasSorted = keys.every((key, index) => index === 0 || keys[index - 1]! <= key);
  return { missing, needless: [...needless], repeated: [...repeated], wanted: wasSorted ? wanted.toSorted() : wanted };
}
