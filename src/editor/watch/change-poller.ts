import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';

/** Long enough for an editor to finish a save by rename. */
const AFTER_AN_EVENT_MILLISECONDS = 50;
const WITHOUT_AN_EVENT_MILLISECONDS = 1000;
const LONGEST_MILLISECONDS = 10_000;

/**
 * Says when to look for changes: soon after an event in a watched folder, and now and then without one, since events
 * cover neither packages nor every file system. The longer a look takes, the rarer it gets.
 */
export class ChangePoller {
  readonly #look: () => void;
  readonly #matters: (file: string) => boolean;
  readonly #watchers = new Map<string, fs.FSWatcher | undefined>();
  #timer: NodeJS.Timeout | undefined;
  #hasEvent = false;
  #cost = 0;

  /** Writes to a file that does not matter, such as a log, are no events. */
  constructor(look: () => void, matters: (file: string) => boolean) {
    this.#look = look;
    this.#matters = matters;
    this.#schedule();
  }

  watch(folders: Iterable<string>): void {
    // There, a watched folder keeps those above it from being renamed.
    if (process.platform === 'win32') return;
    for (const folder of folders) {
      if (this.#watchers.has(folder)) continue;
      const onEvent = (kind: fs.WatchEventType, name: string | null): void => {
        if (kind === 'rename' || !name || this.#matters(path.join(folder, name))) this.pollSoon();
      };
      // The folder may be missing, or the system out of watches.
      const watcher = attempt(() => fs.watch(folder, onEvent).on('error', () => this.pollSoon()));
      this.#watchers.set(folder, watcher);
    }
  }

  /** A watcher does not follow its folder's name to a new folder. */
  unwatchAll(): void {
    for (const watcher of this.#watchers.values()) watcher?.close();
    this.#watchers.clear();
  }

  pollSoon(): void {
    if (this.#hasEvent) return;
    this.#hasEvent = true;
    this.#schedule();
  }

  #schedule(): void {
    const delay = this.#hasEvent
      ? Math.max(AFTER_AN_EVENT_MILLISECONDS, this.#cost * 4)
      : Math.max(WITHOUT_AN_EVENT_MILLISECONDS, this.#cost * 100);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#poll(), Math.min(delay, LONGEST_MILLISECONDS));
  }

  #poll(): void {
    this.#hasEvent = false;
    const start = performance.now();
    this.#look();
    this.#cost = performance.now() - start;
    this.#schedule();
  }
}
