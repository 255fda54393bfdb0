import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Jiti } from 'jiti';
import { attempt, messageOf, UsageError } from '../../base/errors.ts';
import { readText } from '../../base/files/json.ts';
import { resolveRequire } from '../../base/files/packages.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { loadClassicTypeScript } from '../../compiler/classic/typescript.ts';

const ENTRIES = ['tslint-ng/ast', 'tslint-ng/testing', 'tslint-ng'];

/** Resolves and runs modules as if from this file. They can import tslint-ng even where it is not installed. */
export async function loaderAt(file: string): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  const own = createRequire(import.meta.url);
  const alias = Object.fromEntries(ENTRIES.map((entry) => [entry, own.resolve(entry)]));
  // jiti resolves by itself, so the hooks of `redirectTypeScript` do not reach the modules that it transpiles.
  const virtualModules = {
    get typescript(): unknown {
      return { ...loadClassicTypeScript(), default: loadClassicTypeScript() };
    },
  };
  return createJiti(file, { alias, virtualModules, moduleCache: false, fsCache: false, interopDefault: false });
}

/** The file that a path or a package name leads to. */
export async function resolveModule(name: string, from: string): Promise<string | undefined> {
  const required = resolveRequire(name, from);
  // A package may export for `import` only, and a path may leave out `.ts`.
  return required ?? resolveImport(name, from, await loaderAt(from));
}

export function resolveImport(name: string, from: string, loader: Jiti): string | undefined {
  const url = attempt(() => loader.esmResolve(name, { parentURL: from }));
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** Runs a module of the user's, in TypeScript or JavaScript, and gives its exports. */
export async function evaluateModule(file: string): Promise<unknown> {
  // Transpiled from our own decoding, since Node reads modules as UTF-8 only, and never a second time.
  return (await loaderAt(file)).evalModule(readText(file), { filename: file, async: true, forceTranspile: true });
}

/** Leaves an installed package to Node where it can, since transpiling a large one takes seconds. */
export async function importModule(file: string): Promise<unknown> {
  return isInNodeModules(file) ? (await loaderAt(file)).import(file) : evaluateModule(file);
}

/** Says on one line why a module did not load. */
export function loadError(subject: string, cause: unknown): UsageError {
  const problem = messageOf(cause)
    .split('\nRequire stack')[0]!
    .replace(/\s*\n\s*/g, ' ');
  return new UsageError(`${subject} could not be loaded: ${problem}`, { cause });
}
