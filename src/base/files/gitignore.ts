import fs from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Folders } from './folders.ts';
import { readText } from './json.ts';
import { relativePath } from './paths.ts';

interface Patterns {
  folder: string;
  patterns: Ignore;
}

/** The `.gitignore` files from a path up to the top of its repository. They also count where there is no repository. */
export class Gitignores {
  readonly #folders: Folders;
  readonly #chains = new Map<string, readonly Patterns[]>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  /** Judges the path's own name. Whether a folder above it is ignored is the caller's question. */
  ignores(file: string, isFolder: boolean): boolean {
    for (const { folder, patterns } of this.#chainOf(path.dirname(file))) {
      const { ignored, unignored } = patterns.test(relativePath(folder, file) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Nearest first. */
  #chainOf(folder: string): readonly Patterns[] {
    let chain = this.#chains.get(folder);
    if (chain) return chain;
    const parent = path.dirname(folder);
    const isTop = parent === folder || fs.existsSync(path.join(folder, '.git'));
    // A file that ignores this very folder has been overruled by whoever led us here.
    const inherited = (isTop ? [] : this.#chainOf(parent)).filter(
      (outer) => !outer.patterns.ignores(`${relativePath(outer.folder, folder)}/`),
    );
    const own = this.#folders.hasFile(folder, '.gitignore') && readText(path.join(folder, '.gitignore'));
    const options = { ignorecase: false, allowRelativePaths: true };
    chain = own ? [{ folder, patterns: ignore(options).add(own) }, ...inherited] : inherited;
    this.#chains.set(folder, chain);
    return chain;
  }
}
