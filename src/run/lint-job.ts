import { shownPath } from '../base/files/paths.ts';
import type { FileResult } from '../base/results/result.ts';
import type { Checker, ProjectState } from '../compiler/programs/checker.ts';
import { configProblemsOf } from '../compiler/programs/diagnostics.ts';
import type { Project } from '../compiler/projects/project.ts';
import type { Overlay } from '../compiler/protocol/snapshot.ts';
import { needsTypes, type FileToLint } from '../engine/file-to-lint.ts';
import { ProjectCache } from './cache/project-cache.ts';
import type { CacheStore } from './cache/store.ts';
import { ProjectLinter } from './workers/project-linter.ts';
import type { Workers } from './workers/workers.ts';

export interface LintJob<Item extends FileToLint> {
  project: Project;
  targets: readonly Item[];
  /** Texts that the checker would not find on disk as UTF-8. */
  overlay: Overlay;
  onResult: (target: Item, result: FileResult) => void;
  /** For further questions to the Program that linting has built, or would build. */
  afterwards?: ((state: ProjectState, cache?: ProjectCache) => Promise<void> | undefined) | undefined;
}

/** Lints a project's files, taking from the cache what still holds. Gives the notices about its tsconfig. */
export async function lintJob<Item extends FileToLint>(
  job: LintJob<Item>,
  workspace: Workers,
  host: Checker,
  store: CacheStore | undefined,
): Promise<string[]> {
  const problems = await (store ? lintWithCache(job, workspace, host, store) : lintAll(job, workspace, host));
  const { origin, folder } = job.project;
  return problems.map((problem) => `${shownPath(origin ?? folder)}: ${problem} Types may be missing.`);
}

async function lintAll<Item extends FileToLint>(
  { project, targets, overlay, onResult, afterwards }: LintJob<Item>,
  workspace: Workers,
  host: Checker,
): Promise<readonly string[]> {
  const state = { project, overlay };
  await new ProjectLinter(workspace, state, onResult).lint(targets, host);
  await afterwards?.(state);
  return targets.some(needsTypes) ? ((await problemsOf(state, host)) ?? []) : [];
}

async function lintWithCache<Item extends FileToLint>(
  { project, targets, overlay, onResult, afterwards }: LintJob<Item>,
  workspace: Workers,
  host: Checker,
  store: CacheStore,
): Promise<readonly string[]> {
  const { timing, pool } = workspace;
  const known = new Map([...overlay, ...targets.map(({ path, text }) => [path, text] as const)]);
  const cache = new ProjectCache(store, project, known);
  await timing.measure('Check the cache', () => cache.refresh(targets, host, () => void pool.start()));

  const misses: Item[] = [];
  for (const target of targets) {
    const result = cache.resultOf(target);
    if (result) onResult(target, result);
    else misses.push(target);
  }
  await new ProjectLinter<Item>(workspace, cache.state, (target, result) => {
    cache.add(target, result);
    onResult(target, result);
  }).lint(misses, host);

  const isTyped = targets.some(needsTypes);
  const found = isTyped && !cache.problems ? await problemsOf(cache.state, host) : undefined;
  await timing.measure('Write the cache', () => {
    if (found) cache.recordProgram(found);
    cache.save();
  });
  await afterwards?.(cache.state, cache);
  return isTyped ? (cache.problems ?? []) : [];
}

/** `undefined` if the Program cannot be built, which each file that needed it has reported. */
async function problemsOf(state: ProjectState, host: Checker): Promise<string[] | undefined> {
  try {
    return await configProblemsOf((await host.open(state)).program);
  } catch {
    return undefined;
  }
}
