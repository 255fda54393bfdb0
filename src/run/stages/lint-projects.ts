import type { Overlay } from '../../base/files/overlay.ts';
import { outcomeOf, type Outcome } from '../../base/results/outcome.ts';
import { usedClassicProgram, type FileResult } from '../../base/results/result.ts';
import type { Checker, ProjectState } from '../../compiler/programs/checker.ts';
import { configProblemsOf } from '../../compiler/programs/diagnostics.ts';
import { needsTypes, type LoadedFile } from '../../engine/file-to-lint.ts';
import type { LintedFile } from '../../fix/model.ts';
import { ProjectCache } from '../cache/project-cache.ts';
import type { Session } from '../session.ts';
import type { TypeCheck } from '../type-check/type-check.ts';
import { ProjectLinter } from '../workers/project-linter.ts';
import { overlayFor, type LoadedFiles, type LoadedJob } from './load-files.ts';

export interface LintedFiles {
  files: LintedFile[];
  outcomes: Outcome[];
  /** About tsconfigs. */
  notices: string[];
}

type OnResult = (file: LoadedFile, result: FileResult) => void;

/** One project on the checker that it was given. */
interface ProjectRun {
  session: Session;
  checker: Checker;
  state: ProjectState;
  files: readonly LoadedFile[];
  onResult: OnResult;
}

/** Lints each project, and takes from the cache what still holds. */
export async function lintProjects(
  session: Session,
  { jobs, overlay: common }: LoadedFiles,
  typeCheck: TypeCheck | undefined,
  onProgress: ((status: string) => void) | undefined,
): Promise<LintedFiles> {
  const linted: LintedFiles = { files: [], outcomes: [], notices: [] };
  const total = jobs.reduce((sum, { files }) => sum + files.length, 0);
  onProgress?.(`Linting 0/${total} files…`);

  async function lintProject({ job, files }: LoadedJob, checker: Checker): Promise<void> {
    session.signal.throwIfAborted();
    const { project } = job;
    const onResult: OnResult = (file, result) => {
      linted.files.push({ ...file, kept: undefined, project, result });
      linted.outcomes.push(outcomeOf(file, result));
      onProgress?.(`Linting ${linted.files.length}/${total} files…`);
    };
    const overlay = overlayFor(files, common);
    // What the cache stores must be about the very texts that are linted.
    const withTexts = (): Overlay => new Map([...overlay, ...files.map(({ path, text }) => [path, text] as const)]);
    const cache = session.cache && new ProjectCache(session.cache.store, session.cache.inputs, project, withTexts());
    const run = { session, checker, state: cache?.state ?? { project, overlay }, files, onResult };
    const problems = await (cache ? lintMisses(run, cache) : lintAll(run));
    linted.notices.push(
      ...problems.map((problem) => `${project.origin ?? project.folder}: ${problem} Types may be missing.`),
    );
    await typeCheck?.check(job, overlay, { checker, state: run.state, cache });
  }

  const runs = jobs.map((job) => session.workers.withChecker((checker) => lintProject(job, checker)));
  // After a failure, no project may still be using the workers when a later session gets them.
  await Promise.all(runs).catch(async (error: unknown) => {
    if (session.signal.aborted) await Promise.allSettled(runs);
    throw error;
  });
  session.cache?.answers.save();
  session.cache?.store.trim();
  return linted;
}

/** This and the next give the mistakes in the tsconfig. */
async function lintAll({ session, checker, state, files, onResult }: ProjectRun): Promise<readonly string[]> {
  await new ProjectLinter(session, state, onResult).lint(files, checker);
  return files.some(needsTypes) ? ((await problemsOf(state, checker)) ?? []) : [];
}

async function lintMisses(
  { session, checker, state, files, onResult }: ProjectRun,
  cache: ProjectCache,
): Promise<readonly string[]> {
  const { timing, workers } = session;
  const checkTypes = (): Promise<void> =>
    timing.measure('Check the cache', () => cache.checkTypes(files, checker, () => session.expectFiles(1)));
  let isTyped = files.some((file) => needsTypes(file) || cache.hasTypedResult(file));
  if (isTyped) await checkTypes();

  const misses: LoadedFile[] = [];
  for (const file of files) {
    const found = cache.lookUp(file);
    if ('result' in found) {
      onResult(file, found.result);
    } else {
      timing.misses.set(file.path, found.reason);
      misses.push({ ...file, kept: found.kept });
    }
  }

  const fresh: [LoadedFile, FileResult][] = [];
  const again: LoadedFile[] = [];
  const take: OnResult = (file, result) => {
    // A plugin has marked further variables as used, which may change what the kept rules would report.
    if (file.kept && String(file.kept.marks) !== String(result.marks))
      return void again.push({ ...file, kept: undefined });
    fresh.push([file, result]);
    onResult(file, result);
  };
  const linting = new ProjectLinter(session, state, take).lint(misses, checker);
  // The main thread has little to do while the threads lint.
  if (misses.length > 0) setImmediate(() => session.cache!.answers.save());
  await linting;
  await new ProjectLinter(session, state, take).lint(again, checker);

  // The classic Program reads the same files as the native one, whose record therefore covers it.
  isTyped ||= fresh.some(([, result]) => usedClassicProgram(result));
  if (isTyped) await checkTypes();
  const found = isTyped && !cache.problems ? await problemsOf(state, checker) : undefined;
  await timing.measure('Write the cache', () => {
    for (const [file, result] of fresh) cache.add(file, result);
    if (found) cache.recordProgram(found);
    cache.save(workers.pool.accesses);
  });
  return files.some(needsTypes) ? (cache.problems ?? []) : [];
}

/** `undefined` if the Program cannot be built, which each file that needed it has reported. */
async function problemsOf(state: ProjectState, checker: Checker): Promise<string[] | undefined> {
  try {
    return await configProblemsOf((await checker.open(state)).program);
  } catch {
    return undefined;
  }
}
