import { CheckerProcess } from '../protocol/checker-process.ts';
import { parseAlone } from '../protocol/parse-alone.ts';

/** A `CheckerTree` as plain data, which can move to another thread. */
export interface PackedTree {
  bytes: Uint8Array;
  hasSyntaxErrors: boolean;
}

interface Waiting {
  path: string;
  text: string;
  resolve: (tree: PackedTree | undefined) => void;
}

/** What the classic parser does not know. */
const SOURCE_PHASE_IMPORT = /\bimport[\s.]+source\b/;

export function needsNativeParser(text: string): boolean {
  return text.includes('source') && SOURCE_PHASE_IMPORT.test(text);
}

/** A checker process that only parses, for files that need no types. It starts on first use. */
export class NativeParser {
  readonly #folder: string;
  #process: CheckerProcess | undefined;
  readonly #waiting: Waiting[] = [];
  #isBusy = false;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** `undefined` if there is no checker for this machine, or if it fails. The classic parser serves then. */
  treeOf(path: string, text: string): Promise<PackedTree | undefined> {
    return new Promise((resolve) => {
      this.#waiting.push({ path, text, resolve });
      if (!this.#isBusy) void this.#work();
    });
  }

  stop(): void {
    // Files that still wait must not start another process.
    for (const { resolve } of this.#waiting.splice(0)) resolve(undefined);
    this.#process?.stop();
  }

  /** The files that come while some are parsed share the next request. */
  async #work(): Promise<void> {
    this.#isBusy = true;
    while (this.#waiting.length > 0) {
      const files = this.#waiting.splice(0);
      const trees = await this.#parse(files).catch(() => []);
      files.forEach(({ resolve }, index) => {
        const tree = trees[index];
        resolve(tree && { bytes: tree.table.bytes, hasSyntaxErrors: tree.hasSyntaxErrors });
      });
    }
    this.#isBusy = false;
  }

  async #parse(files: readonly Waiting[]): ReturnType<typeof parseAlone> {
    if (this.#process?.hasStopped !== false) this.#process = new CheckerProcess(this.#folder);
    return parseAlone(this.#process, files);
  }
}
