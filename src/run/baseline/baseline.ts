import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { relativePath } from '../../base/files/paths.ts';
import type { LintMessage } from '../../base/results/message.ts';
import type { Outcome } from '../../base/results/outcome.ts';
import { entriesFor, pairUp, SAME_CODE, SAME_PLACE, type Entry } from './entries.ts';
import type { BaselineFile } from './file.ts';

/** A file's problems beside its entries. */
export interface Comparison {
  /** The problems that are recorded, each with the entry that records it. */
  known: Map<LintMessage, Entry>;
  /** Entries for the other problems. */
  fresh: Entry[];
  /** The file's entries that no problem matches. */
  unmatched: Entry[];
}

/** The known problems of the files below one baseline file. */
export class Baseline {
  readonly file: BaselineFile;
  #orphans: Entry[] | undefined;

  constructor(file: BaselineFile) {
    this.file = file;
  }

  nameOf(file: string): string {
    return relativePath(path.dirname(this.file.path), file);
  }

  pathOf(name: string): string {
    return path.resolve(path.dirname(this.file.path), name);
  }

  compare({ path: file, text = '', result }: Outcome): Comparison {
    const recorded = this.file.entries.get(this.nameOf(file)) ?? [];
    const found = entriesFor(result.messages, text);
    const pairs = pairUp([...found.values()], recorded, SAME_CODE);
    const others = [...found.values()].filter((entry) => !pairs.has(entry));
    // A renamed or split file keeps the entries of the code that it took along.
    const moved = others.length > 0 ? pairUp(others, this.#entriesOfMissingFiles(), [SAME_PLACE]) : new Map();

    const known = new Map<LintMessage, Entry>();
    for (const [message, entry] of found) {
      // The recorded entry stays as it is, so that an edit beside a problem changes nothing in the baseline.
      if (pairs.has(entry) || moved.has(entry)) known.set(message, pairs.get(entry) ?? entry);
    }
    const matched = new Set(pairs.values());
    return {
      known,
      fresh: others.filter((entry) => !moved.has(entry)),
      unmatched: recorded.filter((entry) => !matched.has(entry)),
    };
  }

  #entriesOfMissingFiles(): Entry[] {
    return (this.#orphans ??= [...this.file.entries].flatMap(([name, own]) => (statOf(this.pathOf(name)) ? [] : own)));
  }
}
