// The stored format. Keys are sorted and nested, so that unchanged lines keep the changes of two branches apart.
import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import { attempt, reasonOf, UsageError } from '../../base/errors.ts';
import { decode } from '../../base/files/encoding.ts';
import { readBytes } from '../../base/files/json.ts';
import { replaceFiles } from '../../base/files/write.ts';
import { memoized } from '../../base/memoized.ts';
import { isRecord } from '../../base/schema/check.ts';
import { compareText } from '../../base/text/words.ts';
import { pairUp, SAME_PLACE, type Entry } from './entries.ts';

const VERSION = 1;
const KEY = /^([\da-f]{12})-([\da-f]{4})-([\da-f]{4})$/;
/** More than a file of the largest size could hold. */
const MAX_COUNT = 10_000_000;
/** What git leaves where it cannot merge: our side, perhaps the base, and their side. */
const CONFLICT = /^<{7}.*\r?\n([^]*?)(?:^\|{7}[^]*?)?^={7}\r?\n([^]*?)^>{7}.*/gm;

/** By the path of a source file, relative to the baseline. */
export type Entries = Map<string, Entry[]>;

export interface BaselineFile {
  path: string;
  /** `undefined` if it does not exist yet. */
  bytes: Buffer | undefined;
  entries: Entries;
  /** If so, `entries` has those of both sides. */
  hasConflict: boolean;
}

/** `unsaved` takes the place of what is on disk. Throws a `UsageError`. */
export function readBaseline(path: string, unsaved: Buffer | undefined): BaselineFile {
  const bytes = unsaved ?? readBytes(path);
  const { text } = decode(bytes);
  const ours = text.replace(CONFLICT, '$1');
  if (ours === text) {
    const json = attempt((): unknown => JSON.parse(text));
    return { path, bytes, entries: entriesIn(json, path), hasConflict: false };
  }
  // This parser forgives the commas that a merge may leave out or add.
  const entries = entriesIn(parse(ours), path);
  for (const [name, theirs] of entriesIn(parse(text.replace(CONFLICT, '$2')), path)) {
    const own = entries.get(name) ?? [];
    const shared = pairUp(theirs, own, [SAME_PLACE]);
    entries.set(name, [...own, ...theirs.filter((entry) => !shared.has(entry))]);
  }
  return { path, bytes, entries, hasConflict: true };
}

function entriesIn(json: unknown, path: string): Entries {
  const damaged = (): UsageError =>
    new UsageError(`${path} is damaged. Restore it, or delete it and run \`tslint-ng baseline\`.`);
  const membersOf = (value: unknown): [string, unknown][] => {
    if (!isRecord(value)) throw damaged();
    return Object.entries(value);
  };
  const entriesFor = (rule: string, key: string, count: unknown): Entry[] => {
    const [, code, above = '', below = ''] = KEY.exec(key) ?? [];
    const isCount = typeof count === 'number' && Number.isInteger(count) && count > 0 && count <= MAX_COUNT;
    if (code === undefined || !isCount) throw damaged();
    return Array.from({ length: count }, () => ({ rule, code, above, below }));
  };

  const { version, files } = Object.fromEntries(membersOf(json));
  if (typeof version === 'number' && version > VERSION) {
    throw new UsageError(
      `${path} has version ${version}, and this tslint-ng reads version ${VERSION}. Update tslint-ng.`,
    );
  }
  if (version !== VERSION) throw damaged();
  return new Map(
    membersOf(files).map(([name, rules]) => [
      name,
      membersOf(rules).flatMap(([rule, keys]) =>
        membersOf(keys).flatMap(([key, count]) => entriesFor(rule, key, count)),
      ),
    ]),
  );
}

/** Leaves the file alone if nothing has changed. Throws a `UsageError`. */
export function writeBaseline({ path, bytes: expected }: BaselineFile, entries: Entries): void {
  const files = sortedObject(
    [...entries].filter(([, own]) => own.length > 0).map(([name, own]) => [name, rulesOf(own)]),
  );
  const text = `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`;
  const bytes = Buffer.from(expected?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
  if (expected?.equals(bytes)) return;
  const problem = expected ? replaceFiles([{ file: path, expected, bytes }]).failed.get(path) : create(path, bytes);
  if (problem) throw new UsageError(`${path} could not be written: ${problem}`);
}

function create(path: string, bytes: Buffer): string | undefined {
  try {
    fs.writeFileSync(path, bytes, { flag: 'wx' });
    return undefined;
  } catch (error) {
    return `${reasonOf(error)}.`;
  }
}

function rulesOf(entries: readonly Entry[]): object {
  const rules = new Map<string, Map<string, number>>();
  for (const { rule, code, above, below } of entries) {
    const counts = memoized(rules, rule, () => new Map<string, number>());
    const key = `${code}-${above}-${below}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return sortedObject([...rules].map(([rule, counts]) => [rule, sortedObject([...counts])]));
}

function sortedObject(members: [string, unknown][]): object {
  return Object.fromEntries(members.sort(([a], [b]) => compareText(a, b)));
}
