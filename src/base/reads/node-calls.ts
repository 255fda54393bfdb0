// Configs and plugins are code, and may read any file. Only `node:fs` itself sees them do it.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../errors.ts';
import { readListing } from '../files/folders.ts';
import { isCache, type DiskQuestion } from './read.ts';

/** `callee` is the function that was called, for a listener that wants to know who called it. */
export type ReadListener = (kind: DiskQuestion, file: string, callee: Callee, isRelative: boolean) => void;
export type Callee = (...args: never[]) => unknown;

const CALLS: readonly [names: RegExp, kind: DiskQuestion][] = [
  [/^(?:readFile|open|createReadStream)(?:Sync)?$/, 'content'],
  [/^(?:access|exists|l?stat)(?:Sync)?$/, 'presence'],
  [/^(?:readlink|realpath)(?:Sync)?$/, 'target'],
  [/^(?:opendir|readdir)(?:Sync)?$/, 'listing'],
];

/** What a status tells beyond the presence of a file changes with its content. */
const ABOUT_CONTENT = /^(?:size|[cm]time(?:Ms|Ns)?)$/;

/** `node:fs` is one for the thread, however many listen. */
const listeners = new Set<ReadListener>();
let isInstalled = false;
let isPaused = false;

/** Tells of each read in this thread, just before it happens. */
export function listenToReads(listener: ReadListener): void {
  if (!isInstalled) install();
  listeners.add(listener);
}

/** Runs work whose reads no listener is to hear. */
export function unheard<Result>(work: () => Result): Result {
  const wasPaused = isPaused;
  isPaused = true;
  try {
    return work();
  } finally {
    isPaused = wasPaused;
  }
}

/** Runs a listener's own work, unless it is such work that has led here. */
export function whenHeard(work: () => void): void {
  if (!isPaused) unheard(work);
}

/** For good, since a plugin may keep the functions that it has imported. */
function install(): void {
  isInstalled = true;
  for (const owner of [fs.realpath, fs.realpathSync]) listenTo(owner, 'native', 'target');
  for (const owner of [fs, fs.promises]) {
    for (const name of Object.keys(owner)) {
      const kind = CALLS.find(([names]) => names.test(name))?.[1];
      if (kind) listenTo(owner, name, kind);
    }
  }
  syncBuiltinESMExports();
}

function listenTo(owner: object, name: string, kind: DiskQuestion): void {
  const [isOpen, isStatus] = [/^open(?:Sync)?$/.test(name), name.includes('stat')];
  function apply(original: Callee, self: unknown, args: unknown[]): unknown {
    const [given, options] = args;
    const isForWriting = isOpen && (typeof options === 'string' ? !options.startsWith('r') : Number(options) & 1);
    const file = isPaused || listeners.size === 0 || isForWriting ? undefined : pathOf(given);
    if (file === undefined) return Reflect.apply(original, self, args);

    const isRelative = typeof given === 'string' && !path.isAbsolute(given);
    // In a worker, `process.cwd` gives the session's folder, which the system knows nothing of.
    if (isRelative) args[0] = file;
    const isRecursive = kind === 'listing' && (options as { recursive?: boolean } | undefined)?.recursive;
    for (const each of isRecursive ? unheard(() => foldersFrom(file)) : [file]) tell(kind, each, apply, isRelative);
    const result: unknown = Reflect.apply(original, self, args);
    if (!isStatus) return result;
    if (name.endsWith('Sync')) return result && watchedStatus(result, file);
    // A status that comes later is not followed, so it counts in full.
    tell('content', file, apply);
    return result;
  }
  Reflect.set(owner, name, new Proxy(Reflect.get(owner, name) as Callee, { apply }));
}

function watchedStatus(status: object, file: string): object {
  function get(target: object, key: string | symbol): unknown {
    if (typeof key === 'string' && ABOUT_CONTENT.test(key)) tell('content', file, get);
    return Reflect.get(target, key);
  }
  return new Proxy(status, { get });
}

function tell(kind: DiskQuestion, file: string, callee: Callee, isRelative = false): void {
  whenHeard(() => {
    for (const listener of listeners) listener(kind, file, callee, isRelative);
  });
}

/** `undefined` for a file descriptor, and for our own cache. */
function pathOf(given: unknown): string | undefined {
  const name = given instanceof URL ? attempt(() => fileURLToPath(given)) : given;
  if (typeof name !== 'string' && !Buffer.isBuffer(name)) return undefined;
  const file = path.resolve(String(name));
  return isCache(file) ? undefined : file;
}

function foldersFrom(top: string): string[] {
  const { folders, links } = readListing(top);
  return [top, ...[...folders].flatMap((name) => (links.has(name) ? [] : foldersFrom(path.join(top, name))))];
}
