import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { memoized } from '../memoized.ts';
import { statOf, type Folders } from './folders.ts';
import { readBytes } from './json.ts';
import { relativePath } from './paths.ts';

/** What a repository says about ignoring, beside its `.gitignore` files. */
export interface IgnoreSettings {
  /** Files of patterns for the whole work tree, the strongest first. They need not exist. */
  files: readonly string[];
  ignoresCase: boolean;
}

interface Patterns {
  folder: string;
  patterns: Ignore;
}

/** All that applies to the entries of one folder. */
interface Chain {
  /** The strongest first. */
  lists: readonly Patterns[];
  ignoresCase: boolean;
}

const OUTSIDE_A_REPOSITORY: IgnoreSettings = { files: [], ignoresCase: false };

/** Git's patterns, from a path up to the top of its repository. `.gitignore` files also count outside of one. */
export class Gitignores {
  readonly #folders: Folders;
  readonly #settingsOf: (top: string) => IgnoreSettings;
  readonly #chains = new Map<string, Chain>();

  constructor(folders: Folders, settingsOf: (top: string) => IgnoreSettings) {
    this.#folders = folders;
    this.#settingsOf = settingsOf;
  }

  /** Judges the path's own name. Whether a folder above it is ignored is the caller's question. */
  ignores(file: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#chainOf(path.dirname(file)).lists) {
      const { ignored, unignored } = patterns.test(nameIn(folder, file) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  #chainOf(folder: string): Chain {
    return memoized(this.#chains, folder, () => {
      const { lists, ignoresCase } = this.#inheritedBy(folder);
      const file = path.join(folder, '.gitignore');
      // Git does not follow a link here.
      const hasOwn = this.#folders.hasFile(folder, '.gitignore') && !fs.lstatSync(file).isSymbolicLink();
      return { lists: hasOwn ? [readPatterns(file, folder, ignoresCase), ...lists] : lists, ignoresCase };
    });
  }

  #inheritedBy(folder: string): Chain {
    const isRepository = fs.existsSync(path.join(folder, '.git'));
    if (isRepository || path.dirname(folder) === folder) {
      const { files, ignoresCase } = isRepository ? this.#settingsOf(folder) : OUTSIDE_A_REPOSITORY;
      const present = files.filter((file) => statOf(file)?.isFile());
      return { lists: present.map((file) => readPatterns(file, folder, ignoresCase)), ignoresCase };
    }
    const { lists, ignoresCase } = this.#chainOf(path.dirname(folder));
    const inherited = lists.flatMap((outer) => {
      const name = nameIn(outer.folder, folder);
      if (!outer.patterns.ignores(`${name}/`)) return outer;
      // Whoever leads us into an ignored folder has overruled the lists that ignore it.
      if (this.ignores(folder, true)) return [];
      // A stronger list took the folder back. This one must not go on ignoring all in it for the folder's sake.
      const takenBack = `!/${name.replace(/[\\*?[\] ]/g, '\\$&')}/`;
      return { folder: outer.folder, patterns: newPatterns(ignoresCase).add(outer.patterns).add([takenBack]) };
    });
    return { lists: inherited, ignoresCase };
  }
}

function newPatterns(ignoresCase: boolean): Ignore {
  return ignore({ ignorecase: ignoresCase, allowRelativePaths: true });
}

/** Git compares bytes, so patterns and names are held as one character for each byte. */
function readPatterns(file: string, folder: string, ignoresCase: boolean): Patterns {
  const text = readBytes(file).toString('latin1');
  return { folder, patterns: newPatterns(ignoresCase).add(text.replace(/^\xef\xbb\xbf/, '')) };
}

function nameIn(folder: string, file: string): string {
  const name = relativePath(folder, file);
  return /[^ -~]/.test(name) ? Buffer.from(name).toString('latin1') : name;
}
