import fs from 'node:fs';
import path from 'node:path';
import { languageOf } from '../files/languages.ts';
import { relativePath } from '../files/paths.ts';
import { fieldsOf, git, requireRepository } from './repository.ts';

interface IndexEntry {
  mode: string;
  blob: string;
}

/** The source files in git's index. In a hook, that is the index of the commit being made. */
export class IndexFile {
  /** Those that the next commit adds or changes. */
  readonly staged: string[];
  /** The staged bytes of those, and of every other that has unstaged changes. */
  readonly contents: ReadonlyMap<string, Buffer>;
  readonly hasUnstagedChanges: boolean;
  readonly #top: string;
  readonly #entries: ReadonlyMap<string, IndexEntry>;

  constructor(cwd: string) {
    this.#top = requireRepository(cwd, '--staged');
    this.#entries = this.#readEntries();
    const differing = (...flags: string[]): string[] =>
      fieldsOf(git(this.#top, ['diff', '--name-only', '-z', '--no-renames', '--no-relative', ...flags]))
        .map((name) => path.join(this.#top, name))
        .filter((file) => this.#entries.has(file));
    this.staged = differing('--cached');
    // A file that is only meant to be added shows as added here, and is empty in the index.
    const unstaged = differing('--diff-filter=a');
    this.hasUnstagedChanges = unstaged.length > 0;
    this.contents = this.#readBlobs([...new Set([...this.staged, ...unstaged])]);
  }

  /** Stages new bytes in one step. Gives the files that were left, since something else was staged meanwhile. */
  update(contents: ReadonlyMap<string, Buffer>): string[] {
    const now = this.#readEntries();
    const overtaken = [...contents.keys()].filter((file) => now.get(file)?.blob !== this.#entries.get(file)!.blob);
    const lines = [...contents]
      .filter(([file]) => !overtaken.includes(file))
      .map(([file, bytes]) => {
        const blob = git(this.#top, ['hash-object', '-w', '--no-filters', '--stdin'], { input: bytes })
          .toString()
          .trim();
        return `${now.get(file)!.mode} ${blob}\t${relativePath(this.#top, file)}\0`;
      });
    for (const env of lines.length > 0 ? this.#indexesToUpdate() : []) {
      git(this.#top, ['update-index', '-z', '--index-info'], { input: lines.join(''), env });
    }
    return overtaken;
  }

  /** `git commit <paths>` commits a passing index, and has the next real one waiting under the lock's name. */
  #indexesToUpdate(): NodeJS.ProcessEnv[] {
    const current = path.resolve(this.#top, process.env['GIT_INDEX_FILE'] ?? '');
    const waiting = path.join(path.dirname(current), 'index.lock');
    const isPassing = path.basename(current).startsWith('next-index-') && fs.existsSync(waiting);
    return isPassing ? [process.env, { ...process.env, GIT_INDEX_FILE: waiting }] : [process.env];
  }

  /** Without links, submodules and files in conflict. */
  #readEntries(): Map<string, IndexEntry> {
    const entries = new Map<string, IndexEntry>();
    for (const line of fieldsOf(git(this.#top, ['ls-files', '--stage', '-z']))) {
      const [, mode, blob, name] = /^(100\d+) (\w+) 0\t(.*)$/s.exec(line) ?? [];
      if (name !== undefined && languageOf(name)) entries.set(path.join(this.#top, name), { mode: mode!, blob: blob! });
    }
    return entries;
  }

  #readBlobs(files: readonly string[]): Map<string, Buffer> {
    const input = files.map((file) => `${this.#entries.get(file)!.blob}\n`).join('');
    const output = git(this.#top, ['cat-file', '--batch=%(objectsize)'], { input });
    let offset = 0;
    return new Map(
      files.map((file) => {
        const start = output.indexOf('\n', offset) + 1;
        const end = start + Number(output.toString('latin1', offset, start));
        offset = end + 1;
        return [file, output.subarray(start, end)];
      }),
    );
  }
}
