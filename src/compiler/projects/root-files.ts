import fs from 'node:fs';
import path from 'node:path';
import { ignoresCase, spelledAsOnDisk } from '../../base/files/case.ts';
import type { Folders } from '../../base/files/folders.ts';
import { isInside, withSlashes } from '../../base/files/paths.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import type { Tsconfig } from './tsconfig.ts';

/** Wildcards in `include` pass over these, and over names that start with a dot. */
const NOT_A_PACKAGE_FOLDER = '(?!(?:node_modules|bower_components|jspm_packages)(?:/|$))';

/** The values of `module` under which JSON files cannot be imported by default. */
const WITHOUT_JSON: unknown[] = ['node16', 'node18'];

/** Of files that differ only in extension, TypeScript takes the first in its group. */
const EXTENSION_GROUPS = [
  ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  ['.cts', '.d.cts', '.cjs'],
  ['.mts', '.d.mts', '.mjs'],
];

interface Include {
  /** The folder before the first wildcard. */
  base: string;
  file: RegExp;
  /** Matches each folder that may hold a match. */
  folder: RegExp;
  takesJson: boolean;
}

/** The files that a tsconfig's `files`, `include` and `exclude` name. */
export class RootFiles {
  /** It names its files, which a tsconfig that is only there to be extended does not. */
  readonly isExplicit: boolean;
  readonly #listed: ReadonlySet<string>;
  readonly #includes: readonly Include[];
  readonly #excludes: readonly RegExp[];
  readonly #extension: RegExp;
  readonly #takesJson: boolean;
  readonly #home: string;
  readonly #folders: Folders;

  constructor({ file, options, files, include, exclude }: Tsconfig, folders: Folders) {
    this.isExplicit = (files ?? include) !== undefined;
    this.#takesJson = Boolean(options['resolveJsonModule'] ?? !WITHOUT_JSON.includes(options['module']));
    this.#home = path.dirname(file);
    this.#folders = folders;
    const flags = ignoresCase(this.#home) ? 'i' : '';
    this.#listed = new Set(files?.map((name) => spelled(path.normalize(name), flags)));
    const globs = include ?? (files ? [] : [`${withSlashes(this.#home)}/**/*`]);
    // TypeScript refuses an `include` that ends in `**`.
    this.#includes = globs.filter((glob) => !glob.endsWith('/**')).map((glob) => compileInclude(glob, flags));
    const outputs = [options['outDir'], options['declarationDir']].filter((folder) => typeof folder === 'string');
    this.#excludes = (exclude ?? outputs).map((glob) => compileExclude(glob, flags));
    this.#extension = (options['allowJs'] ?? options['checkJs']) ? /\.(?:[cm][jt]s|[jt]sx?)$/ : /\.(?:[cm]ts|tsx?)$/;
  }

  get isEmpty(): boolean {
    return this.#listed.size === 0 && this.#includes.length === 0;
  }

  has(file: string): boolean {
    return this.#listed.has(file) || (this.#matches(file) && !this.#isOutranked(file));
  }

  /** TypeScript leaves a JavaScript file out of the Program without `allowJs`, even one that `files` lists. */
  compiles(file: string): boolean {
    return this.#isSource(file) && this.has(file);
  }

  /** In TypeScript's order, on which the merging of global declarations depends. */
  list(): string[] {
    const found = new Set(this.#listed);
    for (const include of this.#includes) {
      // The tsconfig's own folder comes before any above it.
      const isAbove = include.base !== this.#home && isInside(include.base, this.#home);
      for (const top of isAbove ? [this.#home, include.base] : [include.base])
        this.#walk(top, include, found, new Set());
    }
    const isLate = (file: string): boolean => file.endsWith('.json') && !this.#listed.has(file);
    return [...found].sort((a, b) => Number(isLate(a)) - Number(isLate(b)));
  }

  #walk(folder: string, include: Include, found: Set<string>, linked: Set<string>): void {
    const { files, folders, links } = this.#folders.list(folder);
    for (const name of [...files].sort()) {
      const file = path.join(folder, name);
      if (include.file.test(withSlashes(file)) && this.has(file)) found.add(file);
    }
    for (const name of [...folders].sort()) {
      const inner = path.join(folder, name);
      if (!include.folder.test(withSlashes(inner)) || this.#isExcluded(inner)) continue;
      if (links.has(name)) {
        // Links can form a loop.
        const target = fs.realpathSync(inner);
        if (linked.has(target) || `${inner}${path.sep}`.startsWith(target + path.sep)) continue;
        linked.add(target);
      }
      this.#walk(inner, include, found, linked);
    }
  }

  #matches(file: string): boolean {
    const isJson = file.endsWith('.json');
    if (isJson ? !this.#takesJson : !this.#isSource(file)) return false;
    const matches = (include: Include): boolean =>
      (include.takesJson || !isJson) && include.file.test(withSlashes(file));
    return this.#includes.some(matches) && !this.#isExcluded(file);
  }

  #isSource(file: string): boolean {
    return this.#extension.test(file) || isComponent(file);
  }

  #isExcluded(file: string): boolean {
    return this.#excludes.some((exclude) => exclude.test(withSlashes(file)));
  }

  #isOutranked(file: string): boolean {
    const extension = /(?:\.d(?=\.[cm]?ts$))?\.\w+$/.exec(file)![0];
    const group = EXTENSION_GROUPS.find((extensions) => extensions.includes(extension)) ?? [];
    return group.slice(0, group.indexOf(extension)).some((better) => {
      const rival = file.slice(0, -extension.length) + better;
      if (better === '.d.ts' || !this.#folders.hasFile(path.dirname(rival), path.basename(rival))) return false;
      return this.#listed.has(rival) || this.#matches(rival);
    });
  }
}

function spelled(place: string, flags: string): string {
  return flags === 'i' ? spelledAsOnDisk(place) : place;
}

function compileInclude(glob: string, flags: string): Include {
  const parts = glob.split('/');
  if (!/[.*?]/.test(parts.at(-1)!)) parts.push('**', '*');
  const sources = parts.map((part, index) => {
    if (part === '**') return `(?:/${NOT_A_PACKAGE_FOLDER}[^/.][^/]*)*`;
    const guard = /[*?]/.test(part) ? NOT_A_PACKAGE_FOLDER + (/^[*?]/.test(part) ? '(?!\\.)' : '') : '';
    return (index > 0 ? '/' : '') + guard + wildcardSource(part, '(?:(?!\\.min\\.js$)[^/])*');
  });
  const firstWildcard = parts.findIndex((part) => /[*?]/.test(part));
  return {
    base: spelled(path.resolve(`${parts.slice(0, firstWildcard).join('/')}/`), flags),
    file: new RegExp(`^${sources.join('')}$`, flags),
    folder: new RegExp(`^${sources.slice(0, -1).reduceRight((rest, source) => `${source}(?:${rest})?`, '')}$`, flags),
    takesJson: glob.endsWith('.json'),
  };
}

function compileExclude(glob: string, flags: string): RegExp {
  const parts = glob.split('/').map((part, index) => {
    return part === '**' ? '(?:/.+?)?' : (index > 0 ? '/' : '') + wildcardSource(part, '[^/]*');
  });
  return new RegExp(`^${parts.join('')}(?:$|/)`, flags);
}

function wildcardSource(part: string, star: string): string {
  return part.replace(/[^\w\s]/g, (char) => (char === '*' ? star : char === '?' ? '[^/]' : `\\${char}`));
}
