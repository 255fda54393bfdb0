// A read is a question about the disk or the environment. What was computed from reads holds while their answers do.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../errors.ts';
import { readListing, statOf, type Listing } from '../files/folders.ts';
import { relativePath } from '../files/paths.ts';
import { hashOf } from '../text/hash.ts';

/** The answer to each kind of question about a path. `null` says that nothing is there. */
export interface DiskAnswers {
  content: string | null;
  presence: 'file' | 'folder' | null;
  /** Where its links lead. */
  target: string;
  listing: Listing;
}

export type DiskQuestion = keyof DiskAnswers;

/** Answers in place of the disk. Where it has no answer, or gives `undefined`, the disk is to be asked. */
export type DiskReader = {
  readonly [Question in DiskQuestion]?: (path: string) => DiskAnswers[Question] | undefined;
};

/** `packages` asks what a `node_modules` folder holds, and `variable` asks for one of the environment's. */
export type ReadKind = DiskQuestion | 'packages' | 'variable';

/** Plain data. It has a digest, a stamp or both. */
export interface Read {
  kind: ReadKind;
  /** An absolute path, or the name of a variable. */
  name: string;
  /** Of the answer, and the same wherever the project lies. Empty if nothing was there. */
  digest?: string | undefined;
  /** A file's size and times. While they stay, its content need not be read again. */
  stamp?: string | undefined;
}

export interface Answer<Question extends DiskQuestion = DiskQuestion> {
  read: Read;
  /** `undefined` for a file that is not in UTF-8. A function, since comparing digests needs no decoding. */
  value: () => DiskAnswers[Question] | undefined;
}

/** A second write within the tick of the coarsest file systems may leave a file's times as they are. */
const RECENT_MILLISECONDS = 2000;

export function keyOfRead({ kind, name }: Pick<Read, 'kind' | 'name'>): string {
  return `${kind} ${name}`;
}

/** `undefined` where a stamp would prove nothing: for what is no file, or was written a moment ago. */
export function stampOf(file: string): string | undefined {
  const stats = statOf(file);
  if (!stats?.isFile() || Date.now() - stats.ctimeMs < RECENT_MILLISECONDS) return undefined;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** As cheaply as it can be recorded: with a stamp in place of a digest, where there is one. */
export function quickRead(kind: ReadKind, name: string): Read {
  const stamp = kind === 'content' ? stampOf(name) : undefined;
  return stamp === undefined ? fullRead(kind, name) : { kind, name, stamp };
}

export function fullRead(kind: ReadKind, name: string): Read {
  if (kind === 'packages') return { kind, name, digest: digestOfList(packagesIn(name)) };
  if (kind !== 'variable') return askDisk(kind, name).read;
  const value = process.env[name];
  return { kind, name, digest: value === undefined ? '' : hashOf(value) };
}

export function askDisk(kind: DiskQuestion, name: string): Answer {
  switch (kind) {
    case 'content':
      return contentAnswer(name);
    case 'presence': {
      const stats = statOf(name);
      return presenceAnswer(name, stats?.isDirectory() ? 'folder' : stats?.isFile() ? 'file' : null);
    }
    case 'target': {
      const real = attempt(() => fs.realpathSync.native(name)) ?? name;
      return { read: { kind, name, digest: real === name ? '' : relativePath(name, real) }, value: () => real };
    }
    case 'listing': {
      const listing = readListing(name);
      return { read: listingRead(name, listing), value: () => listing };
    }
  }
}

export function listingRead(name: string, { files, folders, links }: Listing): Read {
  const inner = [...folders].filter((each) => !isCache(each)).map((each) => `${each}/`);
  return { kind: 'listing', name, digest: digestOfList([...files, ...inner, ...[...links].map((each) => `/${each}`)]) };
}

export function presenceAnswer(name: string, value: DiskAnswers['presence']): Answer<'presence'> {
  return { read: { kind: 'presence', name, digest: value ?? '' }, value: () => value };
}

export function textAnswer(name: string, text: string | null): Answer<'content'> {
  return { read: { kind: 'content', name, digest: text === null ? '' : hashOf(text) }, value: () => text };
}

/** Whether the path is a cache folder of ours or lies in one. What happens there changes no result. */
export function isCache(file: string): boolean {
  return /(?:^|[\\/])(?:\.?tslint-ng-cache|\.cache[\\/]tslint-ng)(?:[\\/]|$)/.test(file);
}

function contentAnswer(name: string): Answer<'content'> {
  // Taken first, so that a write in between cannot pair the new stamp with the old content.
  const stamp = stampOf(name);
  const bytes = attempt(() => fs.readFileSync(name));
  if (!bytes) return textAnswer(name, null);
  const body = bytes.toString('hex', 0, 3) === 'efbbbf' ? bytes.subarray(3) : bytes;
  return {
    read: { kind: 'content', name, digest: hashOf(body), stamp },
    value: () => (isUtf8(body) ? body.toString() : undefined),
  };
}

/** With where each link leads, which is how pnpm tells versions apart. */
function packagesIn(folder: string): string[] {
  const entries = statOf(folder) && attempt(() => fs.readdirSync(folder, { withFileTypes: true }));
  return (entries ?? []).flatMap((entry) => {
    const [{ name }, place] = [entry, path.join(folder, entry.name)];
    if (name.startsWith('.')) return [];
    if (name.startsWith('@')) return packagesIn(place).map((inner) => `${name}/${inner}`);
    return entry.isSymbolicLink() ? `${name} ${attempt(() => fs.readlinkSync(place))}` : name;
  });
}

function digestOfList(names: readonly string[]): string {
  return names.length === 0 ? '' : hashOf(names.toSorted().join('\0'));
}
