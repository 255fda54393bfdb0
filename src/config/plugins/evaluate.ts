import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Jiti, TransformOptions, TransformResult } from 'jiti';
import { attempt, messageOf, UsageError } from '../../base/errors.ts';
import { readText } from '../../base/files/json.ts';
import { isInModulePackage, resolveRequire } from '../../base/files/packages.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { redirectTypeScript, redirectTypeScriptRequires } from '../../compiler/classic/redirect.ts';
import { loadClassicTypeScript } from '../../compiler/classic/typescript.ts';
import type { TextCache } from './plugin.ts';

const ENTRIES = ['tslint-ng/ast', 'tslint-ng/testing', 'tslint-ng'];

/** Resolves and runs modules as if from this file. They can import tslint-ng even where it is not installed. */
export async function loaderAt(file: string, transpiled?: TextCache): Promise<Jiti> {
  const { createJiti } = await import('jiti');
  const own = createRequire(import.meta.url);
  const alias = Object.fromEntries(ENTRIES.map((entry) => [entry, own.resolve(entry)]));
  // jiti resolves by itself, so the hooks of `redirectTypeScript` do not reach the modules that it transpiles.
  const virtualModules = {
    get typescript(): unknown {
      return { ...loadClassicTypeScript(), default: loadClassicTypeScript() };
    },
  };
  const options = { alias, virtualModules, moduleCache: false, fsCache: false, interopDefault: false };
  const plain = createJiti(file, options);
  if (!transpiled) return plain;
  // Loading the transpiler alone takes longer than a run from the cache.
  const transform = (input: TransformOptions): TransformResult => ({
    code: transpiled.remember(JSON.stringify(input), () => plain.transform(input)),
  });
  return createJiti(file, { ...options, transform });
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
export async function evaluateModule(file: string, transpiled?: TextCache): Promise<unknown> {
  // Transpiled from our own decoding, since Node reads modules as UTF-8 only, and never a second time.
  return (await loaderAt(file, transpiled)).evalModule(readText(file), {
    filename: file,
    async: true,
    forceTranspile: true,
  });
}

/** Runs a plugin or a shared config, with our TypeScript in place of the project's. */
export async function importModule(file: string, transpiled?: TextCache): Promise<unknown> {
  const isInstalled = isInNodeModules(file);
  const isCommonJs = isInstalled && isCommonJsFile(file);
  if (isCommonJs) redirectTypeScriptRequires();
  else redirectTypeScript(file);
  if (!isInstalled) return evaluateModule(file, transpiled);
  try {
    return isCommonJs ? createRequire(file)(file) : await importNatively(file);
  } catch {
    // Transpiling a large package takes seconds, so only one that Node cannot load gets here, such as one in TypeScript.
    redirectTypeScript(file);
    return (await loaderAt(file, transpiled)).import(file);
  }
}

function isCommonJsFile(file: string): boolean {
  return file.endsWith('.js') ? !isInModulePackage(path.dirname(file)) : file.endsWith('.cjs');
}

/** Our bundles come from V8's code cache, where `import()` does not work. The loader does not. */
function importNatively(file: string): Promise<unknown> {
  const loader = createRequire(import.meta.url)('#loader') as { importUrl(url: string): Promise<unknown> };
  return loader.importUrl(pathToFileURL(file).href);
}

/** Says on one line why a module did not load. */
export function loadError(subject: string, cause: unknown): UsageError {
  const problem = messageOf(cause)
    .split('\nRequire stack')[0]!
    .replace(/\s*\n\s*/g, ' ');
  return new UsageError(`${subject} could not be loaded: ${problem}`, { cause });
}
