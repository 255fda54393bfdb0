import path from 'node:path';
import { readListing } from '../../base/files/folders.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { listenToReads, unheard } from '../../base/reads/node-calls.ts';
import { listingRead, quickRead, type Read, type ReadKind } from '../../base/reads/read.ts';
import { Recorder, type DiskChange } from '../../base/reads/recorder.ts';
import { fileSystemOf } from '../../compiler/programs/file-system.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

/**
 * All that the main thread, the checkers and the plugins have asked of the disk. Results are a function of the
 * answers, so they hold for as long as `changes` finds none, wherever the files lie.
 */
export class WatchedReads {
  /** For a checker, which then reads the disk itself. */
  readonly fileSystem = fileSystemOf((kind, file) => void unheard(() => this.#recorder.note(kind, file)));
  /** Hears of each file whose content this thread asks for. */
  onRead: ((file: string) => void) | undefined;

  readonly #recorder = new Recorder(withSourcesOnly);

  constructor() {
    listenToReads((kind, file) => {
      this.#recorder.note(kind, file);
      if (kind === 'content') this.onRead?.(file);
    });
  }

  /** Where most changes happen. */
  get folders(): Set<string> {
    const folders = [...this.#recorder.reads].flatMap(({ kind, name }) =>
      kind === 'listing' ? name : kind === 'content' ? path.dirname(name) : [],
    );
    return new Set(folders.filter((folder) => !isInNodeModules(folder + path.sep)));
  }

  /** For reads that were made in a worker, or that the cache has confirmed without making them again. */
  add(reads: Iterable<Read>): void {
    unheard(() => {
      for (const read of reads) {
        if (read.kind === 'listing') this.#recorder.note(read.kind, read.name);
        else if (read.kind !== 'variable') this.#recorder.add(read);
      }
    });
  }

  hasRead(file: string): boolean {
    return this.#recorder.has('content', file);
  }

  /** Since the last call. */
  changes(): DiskChange[] {
    return unheard(() => this.#recorder.refresh());
  }
}

/** Leaves out of a listing what no search looks for, such as logs and an editor's swap files. */
function withSourcesOnly(kind: ReadKind, name: string): Read {
  if (kind !== 'listing') return quickRead(kind, name);
  const { files, folders, problem } = readListing(name);
  const sources = [...files].filter((file) => languageOf(file) ?? /^[tj]sconfig\..*json$/.test(file));
  return problem
    ? { kind, name, digest: problem }
    : listingRead(name, { files: new Set(sources), folders, links: new Set() });
}
