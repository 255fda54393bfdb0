// The compiler's module resolution, without a Program. It runs in this thread, so that a lookup costs no round trip.
import path from 'node:path';
import ts from 'typescript';
import { isInside, withSlashes } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import type { FileSystem } from '../programs/file-system.ts';
import type { ResolutionSetup } from './setup.ts';

/** What a loader or a bundler reads around a module's name, as in `raw!./a.txt` and `./a.svg?url`. */
const DECORATION = /^.*!|(?<=.)[?#].*$/g;
/** The compiler looks for the types of `a.css` in `a.d.css.ts`. */
const TYPES_OF_ASSET = /\.d(\.[^./\\]+)\.ts$/;
const BUILT_ENDING = /(?:\.d\.([cm]?)ts|\.([cm]?)js)$/;
/** `require` and bundlers add these to a name, and the compiler does not. */
const FURTHER_ENDINGS = ['.json', '.mjs', '.cjs', '.node', '/index.json', '/index.mjs'];

interface Attempt {
  options: ts.CompilerOptions;
  cache: ts.ModuleResolutionCache;
  mode: ts.ResolutionMode;
}

/**
 * Finds the file that a module name leads to under one tsconfig. It goes on where the compiler gives up: to assets, and
 * to what a package offers only to `require` or to another platform.
 */
export class Resolver {
  readonly #setup: ResolutionSetup;
  readonly #disk: Required<FileSystem>;
  readonly #attempts: Attempt[];
  readonly #found = new Map<string, string | undefined>();
  readonly #host: ts.ModuleResolutionHost = {
    fileExists: (file) => this.#fileBehind(path.normalize(file)) !== undefined,
    directoryExists: (folder) => this.#hasFolder(path.resolve(folder)),
    readFile: (file) => this.#disk.content(path.normalize(file)) ?? undefined,
    realpath: (file) => withSlashes(this.#realPathOf(path.normalize(file))),
  };

  constructor(setup: ResolutionSetup, disk: FileSystem) {
    this.#setup = setup;
    this.#disk = disk as Required<FileSystem>;
    const usual = {
      ...setup.options,
      ...{ module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
      ...{ allowJs: true, resolveJsonModule: true },
    } as ts.CompilerOptions;
    const customConditions = [...(usual.customConditions ?? []), 'node', 'browser', 'module', 'style'];
    const lenient = { ...usual, customConditions, resolvePackageJsonExports: true };
    const attemptWith = (options: ts.CompilerOptions, mode: ts.ResolutionMode): Attempt => ({
      ...{ options, mode },
      cache: ts.createModuleResolutionCache('/', (name) => name, options),
    });
    this.#attempts = [
      attemptWith(usual, ts.ModuleKind.ESNext),
      attemptWith(lenient, ts.ModuleKind.ESNext),
      attemptWith(lenient, ts.ModuleKind.CommonJS),
    ];
  }

  resolve(name: string, from: string): string | undefined {
    return memoized(this.#found, `${path.dirname(from)}\0${name}`, () => {
      const bare = name.replace(DECORATION, '');
      const candidates = [
        ...this.#attempts.map((attempt) => [bare, attempt] as const),
        ...FURTHER_ENDINGS.map((ending) => [bare + ending, this.#attempts[0]!] as const),
      ];
      for (const [each, { options, cache, mode }] of bare === '' ? [] : candidates) {
        const found = ts.resolveModuleName(each, withSlashes(from), options, this.#host, cache, undefined, mode);
        const file = found.resolvedModule && this.#fileBehind(path.normalize(found.resolvedModule.resolvedFileName));
        if (file !== undefined) return this.#spelledAsOnDisk(file);
      }
      const plain = bare.startsWith('.') ? path.resolve(from, '..', bare) : undefined;
      return plain !== undefined && this.#isFile(plain) ? plain : undefined;
    });
  }

  /** The file that serves where the compiler looks for this one. */
  #fileBehind(file: string): string | undefined {
    return [...this.#sourcesOf(file), file, file.replace(TYPES_OF_ASSET, '$1')].find((each) => this.#isFile(each));
  }

  /** A built file stands for its source, whether it has been built or not. */
  #sourcesOf(file: string): string[] {
    if (this.#setup.outputs.length === 0 || !BUILT_ENDING.test(file)) return [];
    const real = this.#realPathOf(file);
    return this.#setup.outputs.flatMap(([built, sources]) => {
      if (!isInside(built, real) || isInside(built, sources)) return [];
      const twin = path.join(sources, path.relative(built, real));
      return ['.$1$2ts', '.tsx'].map((ending) => twin.replace(BUILT_ENDING, ending));
    });
  }

  #hasFolder(folder: string): boolean {
    if (this.#disk.presence(folder) === 'folder') return true;
    return this.#setup.outputs.some(([built]) => isInside(built, this.#realPathOf(folder)));
  }

  #isFile(file: string): boolean {
    return this.#disk.presence(file) === 'file';
  }

  /** Also of a path that is not there, as far as its folders are. */
  #realPathOf(file: string): string {
    const folder = path.dirname(file);
    if (this.#disk.presence(file) || folder === file) return this.#disk.target(file) ?? file;
    return path.join(this.#realPathOf(folder), path.basename(file));
  }

  /** Where file names ignore case, two spellings must not make two modules. */
  #spelledAsOnDisk(file: string): string {
    const real = process.platform === 'linux' ? file : this.#realPathOf(file);
    return real.toLowerCase() === file.toLowerCase() ? real : file;
  }
}
