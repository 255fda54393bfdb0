import { ProjectCache } from '../cache/project-cache.ts';
import type { CacheStore } from '../cache/store.ts';
import type { FileResult } from '../engine/result.ts';
import { shownPath } from '../files/paths.ts';
import type { Project } from '../project/project.ts';
import { configProblemsOf } from '../types/native/inspect.ts';
import type { Overlay } from '../types/native/snapshot.ts';
import type { Host, ProjectState } from './host.ts';
import { TargetLinter } from './lint-targets.ts';
import { needsTypes, type Target } from './target.ts';
import type { Workspace } from './workspace.ts';

export interface LintJob<Item extends Target> {
  project: Project;
  targets: readonly Item[];
  /** Texts that the checker would not find on disk as UTF-8. */
  overlay: Overlay;
  onResult: (target: Item, result: FileResult) => void;
}

/** Lints a project's files, taking from the cache what still holds. Gives the notices about its tsconfig. */
export async function lintJob<Item extends Target>(
  { project, targets, overlay, onResult }: LintJob<Item>,
  workspace: Workspace,
  host: Host,
  store: CacheStore | undefined,
): Promise<string[]> {
  const { timing } = workspace;
  const known = (): Overlay => new Map([...overlay, ...targets.map(({ path, text }) => [path, text] as const)]);
  const cache = store && new ProjectCache(store, project, known());
  if (cache)
    await timing.measure('Check the cache', () => cache.refresh(targets, host, () => void workspace.pool.start()));

  const state = cache?.state ?? { project, overlay };
  const misses = targets.filter((target) => {
    const result = cache?.resultOf(target);
    if (result) onResult(target, result);
    return !result;
  });
  await new TargetLinter<Item>(workspace, state, (target, result) => {
    cache?.add(target, result);
    onResult(target, result);
  }).lint(misses, host);

  const problems = misses.some(needsTypes) ? await problemsOf(state, host) : (cache?.problems ?? []);
  if (cache) {
    cache.problems = problems;
    await timing.measure('Write the cache', () => cache.save());
  }
  return problems.map((problem) => `${shownPath(project.origin ?? project.folder)}: ${problem} Types may be missing.`);
}

async function problemsOf(state: ProjectState, host: Host): Promise<string[]> {
  try {
    return await configProblemsOf((await host.open(state)).program);
  } catch {
    // Each file that needed the Program has reported its failure.
    return [];
  }
}
