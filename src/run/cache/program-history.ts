import path from 'node:path';
import { relativePath } from '../../base/files/paths.ts';
import type { Read } from '../../base/reads/read.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import type { Diagnostic } from '../../compiler/programs/diagnostics.ts';
import { Project } from '../../compiler/projects/project.ts';
import {
  changesSince,
  isAboutOwnSources,
  type Changes,
  type ProgramRecord,
  type ProgramSetup,
} from './program-record.ts';
import type { RecordedFiles } from './recorded-files.ts';
import type { CacheStore, StoredRead } from './store.ts';
import { StoredTexts } from './stored-texts.ts';

/** Records what one project's Program is built from, and compares that with the records of earlier runs. */
export class ProgramHistory {
  readonly #store: CacheStore;
  /** What the project's entries start with. */
  readonly #name: string;
  readonly #state: ProjectState;
  readonly #files: RecordedFiles;
  #knownSetup: ProgramSetup | undefined;

  constructor(store: CacheStore, name: string, state: ProjectState, files: RecordedFiles) {
    this.#store = store;
    this.#name = name;
    this.#state = state;
    this.#files = files;
  }

  changesSince(record: ProgramRecord | undefined): Changes {
    return changesSince(record, this.#setup, this.#files, this.#store);
  }

  /** Call this once the Program has been built. With `texts`, it stores those sources that differ from the earlier ones. */
  record(problems: string[], texts?: { earlier: ProgramRecord | undefined }): ProgramRecord {
    const reads = this.#files.reads.map((read) => this.#store.pack(read));
    return { ...this.#setup, reads, problems, sources: texts ? this.#writeTexts(reads, texts.earlier) : [] };
  }

  /** The `fileKey` of each file that the outdated reads of a record cannot have reached. */
  async unaffectedSince(
    record: ProgramRecord,
    outdated: readonly Read[],
    seesBodies: boolean,
    checker: Checker,
  ): Promise<Set<string>> {
    const { unaffectedSince } = await import('./unaffected.ts');
    const earlier = {
      root: this.#store.root,
      files: record.files,
      outdated,
      sources: this.#textsOf(record),
      seesBodies,
    };
    // If the checker fails here, every file is linted, and reports a failure that lasts.
    return unaffectedSince(earlier, this.#state, this.#files, checker).catch(() => new Set<string>());
  }

  /** The compiler's errors. `ask` gets them from the Program, and is called if anything in it has changed. */
  async diagnostics(checksTypes: boolean, ask: () => Promise<Diagnostic[]>): Promise<Diagnostic[]> {
    const name = `${this.#name}.${checksTypes ? 'errors' : 'syntax'}`;
    const stored = this.#store.read(name) as { program: ProgramRecord; errors: Diagnostic[] } | undefined;
    if (stored && this.changesSince(stored.program).kind === 'none') return stored.errors;
    const errors = await ask();
    // Errors hold absolute paths, as problems do, and so tie the record to its root.
    const program = this.record(errors.slice(0, 1).map(({ text }) => text));
    if (!this.#files.hasSeenChange) this.#store.write(name, { program, errors });
    return errors;
  }

  get #setup(): ProgramSetup {
    if (this.#knownSetup) return this.#knownSetup;
    const { root } = this.#store;
    const { source } = this.#state.project;
    const withoutFiles = new Project({ ...source, roots: () => [] });
    const options = hashOf(this.#store.portable(JSON.stringify([...withoutFiles.tsconfigTexts()])));
    return (this.#knownSetup = { root, options, files: source.roots().map((file) => relativePath(root, file)) });
  }

  #textsOf(record: ProgramRecord | undefined): StoredTexts {
    return new StoredTexts(this.#store, this.#name, record?.sources ?? []);
  }

  #writeTexts(reads: readonly StoredRead[], earlier: ProgramRecord | undefined): string[] {
    const texts = reads.filter(isAboutOwnSources).flatMap(([kind, name, digest]) => {
      const text = kind === 'content' ? this.#files.textOf(path.resolve(this.#store.root, name)) : undefined;
      return text === undefined ? [] : { name, digest: digest!, text };
    });
    return this.#textsOf(earlier).write(texts);
  }
}
