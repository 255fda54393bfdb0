// The folders and files that a TSLint config names.
import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { resolveRequire } from '../../base/files/packages.ts';
import { ConfigMistake } from '../../base/schema/check.ts';
import { findTslint, NOT_INSTALLED } from './package.ts';

/** The folder that a path means, or the one with a package's main file. Throws a `ConfigMistake`. */
export function resolveFolder(name: string, from: string, key: string): string {
  const isPath = name.startsWith('.') || path.isAbsolute(name);
  const main = isPath ? undefined : resolveRequire(name, from);
  const folder = main && path.isAbsolute(main) ? path.dirname(main) : path.resolve(path.dirname(from), name);
  if (statOf(folder)?.isDirectory()) return folder;
  const problem = isPath ? `The folder "${name}" was not found.` : `"${name}" is no folder and no installed package.`;
  throw new ConfigMistake(key, problem);
}

export function isPreset(name: string): boolean {
  return name.startsWith('tslint:');
}

/** The file that an entry of `extends` names. Throws a `ConfigMistake`. */
export function resolveTslintBase(name: string, from: string, cwd: string | undefined): string {
  if (!isPreset(name)) {
    const file = resolveRequire(name, from);
    if (file && path.isAbsolute(file)) return file;
    throw new ConfigMistake('extends', `"${name}" was not found. It must be a file or an installed package.`);
  }
  const tslint = findTslint(from, cwd);
  if (!tslint) throw new ConfigMistake('extends', `"${name}" comes with TSLint. ${NOT_INSTALLED}`);
  const file = path.join(tslint, `../configs/${name.slice('tslint:'.length)}.js`);
  if (statOf(file)) return file;
  throw new ConfigMistake('extends', `TSLint has no preset "${name}". Did you mean "tslint:recommended"?`);
}
