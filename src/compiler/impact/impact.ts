import { isInNodeModules } from '../../base/files/paths.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import { fileKey, filesOf, isDefaultLibrary, isFromPackage, moduleFactsOf } from '../programs/inspect.ts';
import { isAboutEarlyNumber } from '../protocol/early-numbers.ts';
import type { Program } from '../protocol/program.ts';
import { visibleEditsAmong } from './bodies.ts';
import { ImportGraph, reaches } from './import-graph.ts';
import { usersOf } from './users.ts';

export interface Impact {
  /** The files of the later Program whose types or errors may differ, the changed ones included. */
  affected: string[];
  /** No other file, in this Program or another, can tell that anything changed. */
  isContained: boolean;
}

export interface Change {
  before: Program;
  after: Program;
  /** The files whose text differs. Those that neither Program holds do no harm. */
  files: readonly string[];
  /** Files or folders have come or gone, so an import that was not edited may lead elsewhere. */
  hasOtherPaths?: boolean;
  /** An edit inside a function body counts as visible to other files. */
  seesBodies?: boolean;
  /** Also follow imports that lead from a dependency back into the project. Costly, and rarely matters. */
  followsDependencies: boolean;
  /** Of the importers, only those that use a changed declaration count. Finding them takes the tree of each. */
  followsDeclarations?: boolean;
}

/** With more changed files than both of these, working out what is spared costs more than it saves. */
const LARGE_CHANGE = { files: 20, share: 0.25 };

/** Which files a change can reach. In doubt, a file is affected. */
export async function impactOf(change: Change): Promise<Impact> {
  const { affected, isContained } = await impactInChecker(change).catch(async (error: unknown) => {
    if (!isAboutEarlyNumber(error)) throw error;
    const files = await filesOf(change.after);
    return { affected: files.filter((file) => isFollowedIn(change, file)), isContained: false };
  });
  return { affected: affected.map(sourceOf), isContained };
}

function isFollowedIn({ followsDependencies }: Change, file: string): boolean {
  return !isDefaultLibrary(file) && (followsDependencies || !isInNodeModules(file));
}

/** Names components by their virtual code. */
async function impactInChecker(change: Change): Promise<Impact> {
  const { before, after, hasOtherPaths = false } = change;
  const [earlier, later] = await Promise.all([filesOf(before), filesOf(after)]);
  const followed = later.filter((file) => isFollowedIn(change, file));
  const everything = { affected: followed, isContained: false };

  const [wasThere, isThere] = [new Set(earlier), new Set(later)];
  const added = later.filter((file) => !wasThere.has(file));
  const removed = earlier.filter((file) => !isThere.has(file));
  const kept = followed.filter((file) => wasThere.has(file));
  const changedKeys = new Set(change.files.map(fileKey));
  const isChanged = (file: string): boolean => changedKeys.has(fileKey(sourceOf(file)));
  const edited = later.filter((file) => wasThere.has(file) && isChanged(file));
  // A component whose script has changed its language has virtual code of another name.
  if ([...added, ...removed].some((file) => sourceOf(file) !== file && isChanged(file))) return everything;
  if (edited.length > Math.max(LARGE_CHANGE.files, followed.length * LARGE_CHANGE.share)) return everything;

  const edits = change.seesBodies ? undefined : await visibleEditsAmong(edited, before, after);
  const visible = edits ? [...edits.keys()] : edited;
  const { advanced, delayed } = reorderingOf(earlier, kept);
  if (!hasOtherPaths && [visible, added, removed, advanced].every(({ length }) => length === 0)) {
    return { affected: edited, isContained: true };
  }
  if ((await someAreGlobal([...visible, ...removed], before)) || (await someAreGlobal(added, after))) return everything;

  const causes = [...visible, ...(await withOtherOrigin(kept, change))];
  const touched = new Set([...edited, ...added]);
  if (!hasOtherPaths && causes.length === 0 && advanced.length === 0) {
    return { affected: [...touched], isContained: false };
  }

  const graph = await ImportGraph.of(followed, after);
  if (hasOtherPaths) causes.push(...withOtherImports(kept, await ImportGraph.of(kept, before), graph));
  const [byCause, byAdvanced, byDelayed] = [graph.reachOf(causes), graph.reachOf(advanced), graph.reachOf(delayed)];
  const isOnlyEdited =
    !hasOtherPaths &&
    causes.length === visible.length &&
    [added, removed, advanced].every(({ length }) => length === 0);
  if (change.followsDeclarations && edits && isOnlyEdited && byCause !== 'all') {
    const users = await usersOf(edits, followed, graph, after);
    return { affected: followed.filter((file) => touched.has(file) || users.has(fileKey(file))), isContained: false };
  }
  const isAffected = (file: string): boolean =>
    touched.has(file) || reaches(byCause, file) || (reaches(byAdvanced, file) && reaches(byDelayed, file));
  return { affected: followed.filter(isAffected), isContained: false };
}

/**
 * Of each two files that have swapped places, one has advanced and one is delayed. Only a file that sees both can tell:
 * the order of files decides how global declarations merge and how the members of a union are sorted.
 */
function reorderingOf(earlier: readonly string[], kept: readonly string[]): { advanced: string[]; delayed: string[] } {
  const placeBefore = new Map(earlier.map((file, index) => [file, index]));
  const advanced: string[] = [];
  const delayed: string[] = [];
  let highest = -Infinity;
  for (const file of kept) {
    highest = Math.max(highest, placeBefore.get(file)!);
    if (placeBefore.get(file) !== highest) delayed.push(file);
  }
  let lowest = Infinity;
  for (const file of kept.toReversed()) {
    lowest = Math.min(lowest, placeBefore.get(file)!);
    if (placeBefore.get(file) !== lowest) advanced.push(file);
  }
  return { advanced, delayed };
}

async function someAreGlobal(files: readonly string[], program: Program): Promise<boolean> {
  if (files.some(isDefaultLibrary)) return true;
  return (await Promise.all(files.map((file) => moduleFactsOf(file, program)))).some(({ isGlobal }) => isGlobal);
}

/** A linked package's file counts as the project's own as soon as any file imports it by a relative path. */
async function withOtherOrigin(files: readonly string[], { before, after }: Change): Promise<string[]> {
  const own = files.filter((file) => !isInNodeModules(file));
  const originsIn = (program: Program): Promise<boolean[]> =>
    Promise.all(own.map((file) => isFromPackage(file, program)));
  const [was, is] = await Promise.all([originsIn(before), originsIn(after)]);
  return own.filter((_, index) => was[index] !== is[index]);
}

function withOtherImports(files: readonly string[], before: ImportGraph, after: ImportGraph): string[] {
  return files.filter((file) => JSON.stringify(before.importsOf(file)) !== JSON.stringify(after.importsOf(file)));
}
