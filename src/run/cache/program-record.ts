import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom, isInNodeModules } from '../../base/files/paths.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { Observation, Observer } from './observer.ts';

/** What a Program is built from, apart from what the checker reads. */
export interface ProgramSetup {
  /** Where the cache's root lies. */
  root: string;
  /** A digest of the compiler options and of the referenced projects. */
  options: string;
  /** The files that the tsconfig names, relative to the root. */
  files: string[];
}

/** All that decides a Program's types. */
export interface ProgramRecord extends ProgramSetup {
  observations: Observation[];
  /** Mistakes in the tsconfig. */
  problems: string[];
  /** The versions of its `StoredTexts`. */
  sources: string[];
}

/** Either nothing, or own source files that were edited, added or removed, or anything else. */
export type Changes = { kind: 'none' } | { kind: 'sources'; outdated: Observation[] } | { kind: 'other' };

export function changesSince(record: ProgramRecord | undefined, setup: ProgramSetup, observer: Observer): Changes {
  if (record?.options !== setup.options || !holdsUnder(setup.root, record)) return { kind: 'other' };
  const outdated: Observation[] = [];
  for (const observation of record.observations) {
    const [call, name, digest] = observation;
    if (observer.digestOf(call, path.resolve(setup.root, name)) === digest) continue;
    if (!isAboutOwnSources(observation)) return { kind: 'other' };
    outdated.push(observation);
  }
  const isSame = outdated.length === 0 && record.files.join('\0') === setup.files.join('\0');
  return isSame ? { kind: 'none' } : { kind: 'sources', outdated };
}

export function isAboutOwnSources([call, name]: Observation): boolean {
  if (call === 'directoryExists') return !isInNodeModules(`${name}/`);
  return (call === 'readFile' || call === 'fileExists') && languageOf(name) !== undefined && !isInNodeModules(name);
}

/** Whether the observations cover all that matters, although the project may have been moved. */
function holdsUnder(root: string, record: ProgramRecord): boolean {
  if (root === record.root) return true;
  // Problems spell out absolute paths, and files under a `node_modules` count as dependencies.
  if (record.problems.length > 0 || isInNodeModules(root) !== isInNodeModules(record.root)) return false;
  // Lookups climb through every folder above the root, and there may now be more of them.
  const unseen = foldersUpFrom(root).slice(foldersUpFrom(record.root).length);
  return !unseen.some((folder) => ['node_modules', 'package.json'].some((name) => statOf(path.join(folder, name))));
}
