// What a translated config will lint, and what it will not.
import path from 'node:path';
import picomatch from 'picomatch';
import { Folders, statOf } from '../../base/files/folders.ts';
import { relativePath, withLiteralParentheses } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { ConfigFinder } from '../../config/finder.ts';
import { GLOB_OPTIONS } from '../../config/patterns.ts';
import { FileFinder } from '../../run/plan/files.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { Migration } from './model.ts';

export interface Survey {
  /** Files to try the config on. */
  sample: string[];
  /** The files that the other linter took and we cannot. */
  unlinted: string[];
}

/** A long file meets more of each rule's code, but the trial should be quick. */
const IDEAL_BYTES = 10_000;

/** `apart` has the folders that get a config of their own. Throws a `UsageError`. */
export async function survey(
  { folder, config, fileGlobs = [] }: Migration,
  apart: readonly string[],
  size: number,
): Promise<Survey> {
  const folders = new Folders();
  const configs = new ConfigFinder({ cwd: folder, config }, folders);
  const loaded = await configs.configIn(folder);
  const ignores = (file: string, isFolder: boolean): Promise<boolean> =>
    Promise.resolve(apart.includes(file) || loaded.ignores(file, isFolder));
  const finder = new FileFinder(folder, folders, { ignores });

  const kinds = new Map<object, Map<string, string[]>>();
  for (const file of await finder.find([folder])) {
    const byExtension = memoized(kinds, loaded.settingsFor(file), () => new Map<string, string[]>());
    memoized(byExtension, path.extname(file), () => []).push(file);
  }
  const wasTaken = picomatch(fileGlobs.map(withLiteralParentheses), GLOB_OPTIONS);
  const unlinted = (await finder.foldersIn(folder))
    .flatMap((inner) => [...folders.list(inner).files].map((name) => path.join(inner, name)))
    .filter((file) => !languageOf(file) && wasTaken(relativePath(folder, file)) && !loaded.ignores(file, false));
  return {
    sample: sampleOf(
      [...kinds.values()].flatMap((byExtension) => [...byExtension.values()]),
      size,
    ),
    unlinted,
  };
}

/** One file of each kind, the commonest kind first, then a second of each, and so on. */
function sampleOf(kinds: readonly string[][], size: number): string[] {
  return kinds
    .toSorted((a, b) => b.length - a.length)
    .flatMap((files) =>
      files
        .map((file) => ({ file, distance: Math.abs((statOf(file)?.size ?? 0) - IDEAL_BYTES) }))
        .sort((a, b) => a.distance - b.distance)
        .map(({ file }, round) => ({ file, round })),
    )
    .sort((a, b) => a.round - b.round)
    .slice(0, size)
    .map(({ file }) => file);
}
