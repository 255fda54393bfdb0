import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom, isInside } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import { CONFIG_NAMES } from '../../config/finder.ts';
import type { Plan, Selection } from '../plan/plan.ts';
import { Baseline } from './baseline.ts';
import { readBaseline, writeBaseline, type BaselineFile, type Entries } from './file.ts';
import { BASELINE_NAME, baselineFileFor } from './lookup.ts';
import { hasFailed, Scope } from './scope.ts';

/** What recording did to one baseline file, in numbers of entries. */
export interface Tally {
  path: string;
  total: number;
  added: number;
  removed: number;
  /** Kept since their file or rule was not checked. */
  unchecked: number;
}

const SIGNS_OF_A_ROOT = [...CONFIG_NAMES, 'package.json', 'tsconfig.json', '.git'];

/** Brings the baselines in line with a run that ignored them. Pruning adds nothing. Throws a `UsageError`. */
export function record(
  selection: Selection,
  { outcomes, plan }: { outcomes: readonly Outcome[]; plan: Plan },
  isPruning: boolean,
): Tally[] {
  const { cwd } = selection;
  const groups = new Map<string, Outcome[]>();
  // Its entries may all be of deleted files.
  const own = baselineFileFor(path.join(cwd, BASELINE_NAME), plan.folders);
  if (own !== undefined) groups.set(own, []);
  const homes = new Map<string, string>();
  for (const outcome of outcomes.filter((each) => !hasFailed(each))) {
    const start = isInside(cwd, outcome.path) ? cwd : path.dirname(outcome.path);
    const file =
      baselineFileFor(outcome.path, plan.folders) ?? (isPruning ? undefined : memoized(homes, start, newFileFor));
    if (file !== undefined) memoized(groups, file, () => []).push(outcome);
  }
  const scope = new Scope(selection, plan, outcomes);
  // All are read before any is written.
  const updates = [...groups].map(([file, members]) => update(new Baseline(open(file)), members, scope, isPruning));
  for (const { file, entries } of updates) writeBaseline(file, entries);
  return updates.map(({ tally }) => tally);
}

function newFileFor(folder: string): string {
  const isRoot = (each: string): boolean => SIGNS_OF_A_ROOT.some((name) => statOf(path.join(each, name)));
  return path.join(foldersUpFrom(folder).find(isRoot) ?? folder, BASELINE_NAME);
}

function open(file: string): BaselineFile {
  if (statOf(file)) return readBaseline(file, undefined);
  return { path: file, bytes: undefined, entries: new Map(), hasConflict: false };
}

function update(
  baseline: Baseline,
  outcomes: readonly Outcome[],
  scope: Scope,
  isPruning: boolean,
): { file: BaselineFile; entries: Entries; tally: Tally } {
  const { file } = baseline;
  const comparisons = new Map(outcomes.map((outcome) => [baseline.nameOf(outcome.path), baseline.compare(outcome)]));
  const entries: Entries = new Map();
  const tally = { path: file.path, total: 0, added: 0, removed: 0, unchecked: 0 };
  for (const name of new Set([...file.entries.keys(), ...comparisons.keys()])) {
    const { known = [], fresh = [], unmatched = file.entries.get(name)! } = comparisons.get(name) ?? {};
    const unchecked = unmatched.filter(({ rule }) => !scope.covers(baseline.pathOf(name), rule));
    const added = isPruning ? [] : fresh;
    entries.set(name, [...known.values(), ...added, ...unchecked]);
    tally.total += entries.get(name)!.length;
    tally.added += added.length;
    tally.unchecked += unchecked.length;
  }
  tally.removed = [...file.entries.values()].flat().length + tally.added - tally.total;
  return { file, entries, tally };
}
