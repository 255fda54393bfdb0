import path from 'node:path';
import fastGlob from 'fast-glob';
import { reasonOf, UsageError } from '../errors.ts';
import { statOf } from './folders.ts';
import { foldersUpFrom, relativePath, withLiteralParentheses } from './paths.ts';

/** The files and folders that a glob on the command line matches. Throws a `UsageError` if there are none. */
export async function expandGlob(given: string, cwd: string, skippedFolders: readonly string[]): Promise<string[]> {
  const absolute = path.resolve(cwd, given);
  // The part that exists is no glob, although it may look like one, as `app/[sku]` does.
  const base = foldersUpFrom(absolute).find((folder) => statOf(folder)?.isDirectory()) ?? cwd;
  const glob = relativePath(base, absolute);
  if (!fastGlob.isDynamicPattern(glob)) throw new UsageError(`The path ${given} does not exist.`);
  const ignore = skippedFolders.map((name) => `**/${name}/**`);
  const options = { cwd: base, dot: true, onlyFiles: false, followSymbolicLinks: false, ignore };
  const matches = await fastGlob(withLiteralParentheses(glob), options).catch((cause: unknown) => {
    throw new UsageError(`The glob ${given} could not be searched: ${reasonOf(cause)}.`, { cause });
  });
  // `*.js` asks for files, and not for a folder named `chart.js`.
  const wantsFiles = path.basename(glob).includes('.');
  const places = matches
    .map((match) => path.join(base, match))
    .filter((place) => !wantsFiles || statOf(place)?.isFile());
  if (places.length === 0) throw new UsageError(`The path ${given} does not exist, and as a glob it matches no file.`);
  return places;
}
