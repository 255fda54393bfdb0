import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom, isInNodeModules } from '../../base/files/paths.ts';
import type { Read } from '../../base/reads/read.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { RecordedFiles } from './recorded-files.ts';
import type { CacheStore, StoredRead } from './store.ts';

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
  reads: StoredRead[];
  /** Mistakes in the tsconfig. */
  problems: string[];
  /** The versions of its `StoredTexts`. */
  sources: string[];
}

/** Either nothing, or own source files that were edited, added or removed, or anything else. */
export type Changes = { kind: 'none' } | { kind: 'sources'; outdated: Read[] } | { kind: 'other'; cause?: string };

export function changesSince(
  record: ProgramRecord | undefined,
  setup: ProgramSetup,
  files: RecordedFiles,
  store: CacheStore,
): Changes {
  if (record?.options !== setup.options || !holdsUnder(setup.root, record)) return { kind: 'other' };
  const outdated: Read[] = [];
  for (const stored of record.reads) {
    const read = store.unpack(stored);
    if (files.confirms(read)) continue;
    if (!isAboutOwnSources(stored) && !hasFolderChanged(read, stored[1])) return { kind: 'other', cause: read.name };
    outdated.push(read);
  }
  const isSame = outdated.length === 0 && record.files.join('\0') === setup.files.join('\0');
  return isSame ? { kind: 'none' } : { kind: 'sources', outdated };
}

export function isAboutOwnSources([kind, name]: StoredRead): boolean {
  return (kind === 'content' || kind === 'presence') && languageOf(name) !== undefined && !isInNodeModules(name);
}

/** Whether a folder of the project's own has come or gone. */
function hasFolderChanged({ kind, name, digest }: Read, fromRoot: string): boolean {
  return kind === 'presence' && !isInNodeModules(`${fromRoot}/`) && digest !== 'file' && !statOf(name)?.isFile();
}

/** Whether the reads cover all that matters, although the project may have been moved. */
function holdsUnder(root: string, record: ProgramRecord): boolean {
  if (root === record.root) return true;
  // Problems spell out absolute paths, and files under a `node_modules` count as dependencies.
  if (record.problems.length > 0 || isInNodeModules(root) !== isInNodeModules(record.root)) return false;
  // Lookups climb through every folder above the root, and there may now be more of them.
  const unseen = foldersUpFrom(root).slice(foldersUpFrom(record.root).length);
  return !unseen.some((folder) => ['node_modules', 'package.json'].some((name) => statOf(path.join(folder, name))));
}
