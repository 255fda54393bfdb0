import fs from 'node:fs';
import path from 'node:path';
import { decode } from '../files/encoding.ts';
import { readListing, statOf } from '../files/folders.ts';
import { foldersUpFrom, relativePath } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import { checkerPath } from '../types/native/channel.ts';
import { FILE_SYSTEM_CALLS, type Callbacks, type FileSystemCall } from '../types/native/checker-process.ts';
import { isDefaultLibrary } from '../types/native/inspect.ts';
import { hashOf } from './store.ts';

/** For each call, a digest of its answer for each path, relative to the cache's root. */
export type Observations = Record<FileSystemCall, Record<string, string>>;

export function noObservations(): Observations {
  return Object.fromEntries(FILE_SYSTEM_CALLS.map((call) => [call, {}])) as Observations;
}

/**
 * The checker's only way to the disk while the cache is on. A Program is a function of these answers, lookups that
 * found nothing included, so as long as each would be the same, every type is. An answer is given once and then kept.
 */
export class Observer {
  readonly observed = noObservations();
  readonly callbacks: Callbacks;
  readonly #root: string;
  readonly #texts: Map<string, string | undefined>;
  readonly #knownFolders: ReadonlySet<string>;
  readonly #answers = new Map<string, { value: unknown; digest: string }>();

  /** `known` texts take the place of what is on disk. */
  constructor(root: string, known: ReadonlyMap<string, string>) {
    this.#root = root;
    this.#texts = new Map(known);
    this.#knownFolders = new Set([...new Set([...known.keys()].map(path.dirname))].flatMap(foldersUpFrom));
    this.callbacks = Object.fromEntries(
      FILE_SYSTEM_CALLS.map((call) => [call, (file: string) => this.#serve(call, file)]),
    );
  }

  digestOf(call: FileSystemCall, file: string): string {
    return this.#answerOf(call, file).digest;
  }

  textOf(file: string): string | undefined {
    return memoized(this.#texts, file, () => attempt(() => decode(fs.readFileSync(file)).text));
  }

  #serve(call: FileSystemCall, given: string): unknown {
    // The libraries come with this build, whose id seals every entry.
    if (isDefaultLibrary(given)) return { kind: 'useOS' };
    const file = path.resolve(given);
    const { value, digest } = this.#answerOf(call, file);
    this.observed[call][`./${relativePath(this.#root, file)}`] = digest;
    return value === undefined ? { kind: 'missing' } : { kind: 'value', value };
  }

  #answerOf(call: FileSystemCall, file: string): { value: unknown; digest: string } {
    return memoized(this.#answers, `${call} ${file}`, () => {
      switch (call) {
        case 'readFile': {
          const value = this.textOf(file)?.toWellFormed();
          return { value, digest: value === undefined ? '' : hashOf(value) };
        }
        case 'fileExists':
          return existence(this.#texts.get(file) !== undefined || statOf(file)?.isFile());
        case 'directoryExists':
          return existence(this.#knownFolders.has(file) || statOf(file)?.isDirectory());
        case 'realpath': {
          const real = attempt(() => fs.realpathSync.native(file)) ?? file;
          return { value: checkerPath(real), digest: real === file ? '' : relativePath(this.#root, real) };
        }
        case 'getAccessibleEntries': {
          const { files, folders, links } = readListing(file);
          const value = { files: [...files].sort(), directories: [...folders].sort(), symlinks: [...links].sort() };
          return { value, digest: hashOf(JSON.stringify(value)) };
        }
      }
    });
  }
}

function existence(exists: boolean = false): { value: boolean; digest: string } {
  return { value: exists, digest: exists ? 'yes' : '' };
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
