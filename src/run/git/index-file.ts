import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { fieldsOf, git, requireRepository } from './repository.ts';

interface IndexEntry {
  mode: string;
  blob: string;
  /** As git holds it, which need not be UTF-8. */
  name: Buffer;
  /** The flags of `git update-index` that tell git not to look at the file on disk. */
  marks: string[];
}

const MARKS = ['--skip-worktree', '--assume-unchanged'] as const;
/** How `git ls-files -v` shows them. */
const TAGS_OF_MARKS = { '--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/ };

/** The source and JSON files in git's index. In a hook, that is the index of the commit being made. */
export class IndexFile {
  /** The source files that the next commit adds or changes. */
  readonly staged: string[];
  /** The staged bytes of those, and of every file that has unstaged changes. */
  readonly contents: ReadonlyMap<string, Buffer>;
  readonly hasUnstagedChanges: boolean;
  readonly #top: string;
  readonly #entries: ReadonlyMap<string, IndexEntry>;
  /** Files whose blob is not their text, but what a filter such as Git LFS or git-crypt makes of it. */
  readonly #filtered: ReadonlySet<string>;

  constructor(cwd: string) {
    this.#top = requireRepository(cwd, '--staged');
    this.#entries = this.#readEntries();
    this.staged = this.#differing('--cached').filter((file) => languageOf(file));
    // A file that is only meant to be added shows as added here, and is empty in the index.
    const unstaged = [...this.#differing('--diff-filter=a'), ...this.#unwatched()];
    this.hasUnstagedChanges = unstaged.length > 0;
    const files = [...new Set([...this.staged, ...unstaged])];
    this.#filtered = this.#filteredAmong(files);
    this.contents = new Map([
      ...this.#readBlobs(files.filter((file) => !this.#filtered.has(file))),
      ...[...this.#filtered].map((file) => [file, this.#readThroughFilter(file)] as const),
    ]);
  }

  /** Stages new bytes for all of the files, or throws and stages none. */
  update(contents: ReadonlyMap<string, Buffer>): void {
    if (contents.size === 0) return;
    const blobs = new Map([...contents].map(([file, bytes]) => [file, this.#writeBlob(file, bytes)]));
    const now = this.#readEntries();
    const lines = [...blobs].flatMap(([file, blob]) => {
      const entry = now.get(file);
      if (entry?.blob !== this.#entries.get(file)!.blob) {
        throw new Error(`${file} was staged anew while it was being linted.`);
      }
      return [Buffer.from(`${entry.mode} ${blob}\t`), entry.name, Buffer.of(0)];
    });
    for (const env of this.#indexesToUpdate()) {
      git(this.#top, ['update-index', '-z', '--index-info'], { input: Buffer.concat(lines), env });
      // A new entry has no marks.
      for (const mark of MARKS) {
        const marked = [...blobs.keys()].map((file) => now.get(file)!).filter(({ marks }) => marks.includes(mark));
        if (marked.length > 0) git(this.#top, ['update-index', mark, '-z', '--stdin'], { input: namesOf(marked), env });
      }
    }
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
    for (const line of fieldsOf(git(this.#top, ['ls-files', '--stage', '-v', '-z']), 'latin1')) {
      const [, tag = '', mode = '', blob = '', rawName = ''] = /^(\w) (100\d+) (\w+) 0\t(.*)$/s.exec(line) ?? [];
      if (!languageOf(rawName) && !rawName.endsWith('.json')) continue;
      const name = Buffer.from(rawName, 'latin1');
      const marks = MARKS.filter((mark) => TAGS_OF_MARKS[mark].test(tag));
      entries.set(path.join(this.#top, name.toString()), { mode, blob, name, marks });
    }
    return entries;
  }

  #differing(flag: string): string[] {
    return fieldsOf(git(this.#top, ['diff', '--name-only', '-z', '--no-renames', '--no-relative', flag]))
      .map((name) => path.join(this.#top, name))
      .filter((file) => this.#entries.has(file));
  }

  /** Marked files may differ on disk without git saying so. Those that a sparse checkout left out are not wanted. */
  #unwatched(): string[] {
    return [...this.#entries].flatMap(([file, { marks }]) => (marks.length > 0 && fs.existsSync(file) ? file : []));
  }

  #filteredAmong(files: readonly string[]): Set<string> {
    const input = namesOf(files.map((file) => this.#entries.get(file)!));
    // Three fields for each file: its name, the attribute and the value.
    const fields = fieldsOf(git(this.#top, ['check-attr', '-z', '--stdin', 'filter'], { input }));
    return new Set(files.filter((_, index) => !['unspecified', 'unset'].includes(fields[index * 3 + 2]!)));
  }

  #readBlobs(files: readonly string[]): [string, Buffer][] {
    const input = files.map((file) => `${this.#entries.get(file)!.blob}\n`).join('');
    const output = git(this.#top, ['cat-file', '--batch=%(objectsize)'], { input });
    let offset = 0;
    return files.map((file) => {
      const start = output.indexOf('\n', offset) + 1;
      const size = Number(output.toString('latin1', offset, start));
      if (Number.isNaN(size)) throw new UsageError(`git has lost the staged text of ${file}.`);
      offset = start + size + 1;
      return [file, output.subarray(start, start + size)];
    });
  }

  #readThroughFilter(file: string): Buffer {
    const { name, blob } = this.#entries.get(file)!;
    return git(this.#top, ['cat-file', '--filters', `--path=${name.toString()}`, blob]);
  }

  #writeBlob(file: string, bytes: Buffer): string {
    const filters = this.#filtered.has(file) ? `--path=${this.#entries.get(file)!.name.toString()}` : '--no-filters';
    return git(this.#top, ['hash-object', '-w', filters, '--stdin'], { input: bytes }).toString().trim();
  }
}

function namesOf(entries: readonly IndexEntry[]): Buffer {
  return Buffer.concat(entries.flatMap(({ name }) => [name, Buffer.of(0)]));
}
