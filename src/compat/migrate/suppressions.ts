// ESLint's list of known errors becomes a baseline. It has only counts, so the places come from a run.
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { readJson } from '../../base/files/json.ts';
import { relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { LintMessage } from '../../base/results/message.ts';
import { isRecord } from '../../base/schema/check.ts';
import { count } from '../../base/text/words.ts';
import { canonicalName } from '../../rule/catalog.ts';
import { entriesFor } from '../../run/baseline/entries.ts';
import { writeBaseline, type Entries } from '../../run/baseline/file.ts';
import { BASELINE_NAME } from '../../run/baseline/lookup.ts';
import { check, hasFailed } from '../../run/check.ts';
import type { MigratedRule } from './model.ts';

const SUPPRESSIONS_NAME = 'eslint-suppressions.json';

/** For each of our rules, how many errors are known. */
type Counts = Map<string, number>;

export interface Suppressions {
  file: string;
  /** By absolute path. */
  counts: Map<string, Counts>;
}

/** `undefined` if the folder has none. Throws a `UsageError`. */
export function readSuppressions(folder: string, account: readonly MigratedRule[]): Suppressions | undefined {
  const file = path.join(folder, SUPPRESSIONS_NAME);
  if (!statOf(file)) return undefined;
  const damaged = (): UsageError =>
    new UsageError(`${file}: It must have a count for each file and rule. Mend or remove it.`);
  const membersOf = (value: unknown): [string, unknown][] => {
    if (!isRecord(value)) throw damaged();
    return Object.entries(value);
  };
  const renamed = new Map(account.map(({ name, becomes }) => [name, becomes]));
  const counts = new Map<string, Counts>();
  for (const [name, rules] of membersOf(readJson(file))) {
    const own = memoized(counts, path.resolve(folder, name), (): Counts => new Map());
    for (const [rule, entry] of membersOf(rules)) {
      const known = isRecord(entry) ? entry['count'] : undefined;
      if (typeof known !== 'number') throw damaged();
      for (const id of renamed.get(rule) ?? [canonicalName(rule)]) own.set(id, (own.get(id) ?? 0) + known);
    }
  }
  return { file, counts };
}

/** Needs the written config. Gives a sentence or two on what it did, with paths relative to `root`. */
export async function writeAsBaseline({ file, counts }: Suppressions, root: string): Promise<string> {
  const cwd = path.dirname(file);
  const target = path.join(cwd, BASELINE_NAME);
  const [from, to] = [relativePath(root, file), relativePath(root, target)];
  if (statOf(target)) return `${from} was not carried over, since ${to} exists.`;
  const paths = [...counts.keys()].filter((each) => statOf(each)?.isFile());
  const result = await check({ cwd, paths, baseline: false }).catch((error: unknown) => {
    if (!(error instanceof UsageError)) throw error;
  });
  if (!result || hasFailed(result)) {
    return `${from} was not carried over, since \`check\` fails. Mend that, and run \`tslint-ng baseline\`.`;
  }
  const entries: Entries = new Map();
  let outgrown = 0;
  for (const { path: linted, text = '', result: found } of result.outcomes) {
    const known: LintMessage[] = [];
    for (const [id, most] of counts.get(linted) ?? []) {
      const errors = found.messages.filter(({ ruleId, severity }) => ruleId === id && severity === 2);
      // As in ESLint, all are reported where there are too many, since nothing tells which are new.
      if (errors.length > most) outgrown++;
      else known.push(...errors);
    }
    entries.set(relativePath(cwd, linted), [...entriesFor(known, text).values()]);
  }
  writeBaseline({ path: target, bytes: undefined, entries: new Map(), hasConflict: false }, entries);
  const done = `${from} became ${to}, which lists ${count([...entries.values()].flat().length, 'problem')}.`;
  return outgrown === 0
    ? done
    : `${done} ${count(outgrown, 'count was', 'counts were')} too low, so those errors are reported.`;
}
