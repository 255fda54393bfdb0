import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInNodeModules } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { isDefaultLibrary } from '../../compiler/programs/inspect.ts';
import type { Callbacks, FileSystemCall } from '../../compiler/protocol/checker-process.ts';
import { hasChanged, isCache, stampOf, type Aspect, type Stamp } from './stamps.ts';

export interface Change {
  path: string;
  /** A file has another text. Anything else, such as a new or a missing file, may change where imports lead. */
  isEdit: boolean;
}

const CHECKER_CALLS: Record<FileSystemCall, Aspect> = {
  readFile: 'content',
  fileExists: 'presence',
  directoryExists: 'presence',
  realpath: 'target',
  getAccessibleEntries: 'listing',
};

const NODE_CALLS: readonly [owner: object, aspect: Aspect, names: string[]][] = [
  [fs, 'content', ['readFileSync', 'readFile', 'openSync']],
  [fs.promises, 'content', ['readFile']],
  [fs, 'presence', ['statSync', 'existsSync']],
  [fs.realpathSync, 'target', ['native']],
  [fs, 'target', ['realpathSync']],
  [fs, 'listing', ['readdirSync', 'readdir']],
];

/**
 * All that the main thread and the checkers have asked of the disk, lookups that found nothing included. Results are a
 * function of the answers, so they hold for as long as `changes` finds none, wherever the files lie.
 */
export class DiskReads {
  /** For a checker, which then reads the disk itself. */
  readonly callbacks: Callbacks;
  /** Hears of each file whose content is asked for. */
  onRead: ((file: string) => void) | undefined;
  readonly #stamps = new Map<Aspect, Map<string, Stamp>>();
  readonly #changes: Change[] = [];
  #isStamping = false;

  constructor() {
    const callbackFor = (aspect: Aspect) => (file: string) => {
      if (!isDefaultLibrary(file)) this.#note(aspect, file);
    };
    this.callbacks = Object.fromEntries(
      Object.entries(CHECKER_CALLS).map(([call, aspect]) => [call, callbackFor(aspect)]),
    );
    this.#listenToNode();
  }

  /** Where most changes happen. */
  get folders(): Set<string> {
    const pathsOf = (aspect: Aspect): string[] => [...(this.#stamps.get(aspect)?.keys() ?? [])];
    const folders = [...pathsOf('listing'), ...pathsOf('content').map((file) => path.dirname(file))];
    return new Set(folders.filter((folder) => !isInNodeModules(folder + path.sep)));
  }

  hasRead(file: string): boolean {
    return this.#stamps.get('content')?.has(file) ?? false;
  }

  /** Since the last call. */
  changes(): Change[] {
    for (const [aspect, stamps] of this.#stamps) for (const file of stamps.keys()) this.#stamp(aspect, file);
    return this.#changes.splice(0);
  }

  /** Configs and plugins are code, and may import or read any file. Only `node:fs` itself sees them do it. */
  #listenToNode(): void {
    for (const [owner, aspect, names] of NODE_CALLS) {
      for (const name of names) {
        const functions = owner as Record<string, (...args: unknown[]) => unknown>;
        functions[name] = new Proxy(functions[name]!, {
          apply: (original, receiver, args: unknown[]) => {
            const [file, flags = 'r'] = args;
            if (name !== 'openSync' || flags === 'r') this.#note(aspect, file);
            return original.apply(receiver, args);
          },
        });
      }
    }
    syncBuiltinESMExports();
  }

  #note(aspect: Aspect, given: unknown): void {
    const file = given instanceof URL ? fileURLToPath(given) : given;
    if (this.#isStamping || typeof file !== 'string' || isCache(file)) return;
    this.#stamp(aspect, path.resolve(file));
    if (aspect === 'content') this.onRead?.(path.resolve(file));
  }

  #stamp(aspect: Aspect, file: string): void {
    const stamps = memoized(this.#stamps, aspect, () => new Map<string, Stamp>());
    this.#isStamping = true;
    const [before, now] = [stamps.get(file), stampOf(aspect, file)];
    if (before && hasChanged(file, before, now)) {
      this.#changes.push({ path: file, isEdit: aspect === 'content' && before.state !== '' && now.state !== '' });
    }
    this.#isStamping = false;
    stamps.set(file, now);
  }
}
