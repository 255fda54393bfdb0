import { decode } from '../base/files/encoding.ts';
import type { LintMessage } from '../base/results/message.ts';
import { outcomeOf, type Outcome } from '../base/results/outcome.ts';
import { compareText } from '../base/text/words.ts';
import type { Checker } from '../compiler/programs/checker.ts';
import type { Fixed, FixOptions, LintedFile } from '../fix/model.ts';
import { knownProblemsFor } from './baseline/lookup.ts';
import { CacheStore } from './cache/store.ts';
import { lintJob, type LintJob } from './lint-job.ts';
import { loadJob, overlayFor, type LoadedFile, type LoadedJob } from './load-job.ts';
import { noticesAbout } from './notices.ts';
import { planRun, type Job, type Plan, type Selection } from './plan/plan.ts';
import { Timing } from './timing.ts';
import { capacityFor, type Capacity } from './workers/capacity.ts';
import { Workers } from './workers/workers.ts';

export interface CheckRequest extends Selection {
  threads?: number | undefined;
  timing?: boolean | undefined;
  /** Left out, no cache is used. */
  cache?: { location?: string | undefined; isReadOnly: boolean } | undefined;
  fix?: FixOptions | undefined;
  /** `false` also reports and fixes the problems that a baseline lists. */
  baseline?: boolean | undefined;
  onProgress?: (status: string) => void;
}

export interface CheckResult {
  /** Sorted by path. */
  outcomes: Outcome[];
  /** The files that fixing changed, sorted by path. */
  fixed: Fixed[];
  notices: string[];
  /** Fixes that could not be verified or stored, and projects that could not be type-checked. The run has failed. */
  failures: string[];
  timing: Timing;
  plan: Plan;
}

/** Whether something went wrong that leaves the outcomes incomplete. */
export function hasFailed({ failures, outcomes }: CheckResult): boolean {
  return failures.length > 0 || outcomes.some(({ result }) => result.failures);
}

/** Keeps what one run has built for the next, as watch mode and the language server do. */
export interface Keeper {
  planFor(selection: Selection): Promise<Plan>;
  workspaceFor(capacity: Capacity, timing: Timing): Workers;
}

/** The one path from a request to its results. Throws a `UsageError`. */
export async function check(request: CheckRequest, keeper?: Keeper): Promise<CheckResult> {
  const timing = new Timing(request.timing ?? false);
  const plan = await timing.measure('Find files and read configs', () => keeper?.planFor(request) ?? planRun(request));
  const known = request.baseline === false ? undefined : await knownProblemsFor(request, plan);
  request.onProgress?.(`Linting 0/${plan.fileCount} files…`);
  const capacity = { ...capacityFor(plan.fileCount, request.threads), ...(request.timing && { filesPerThread: 1 }) };
  const workspace = keeper?.workspaceFor(capacity, timing) ?? new Workers(capacity, timing);
  const store = request.cache && new CacheStore(request.cwd, request.cache);
  // Without a cache the workers are sure to be needed, so they start while the files are read.
  if (!store && plan.fileCount > 0) void workspace.pool.start();
  const typeCheck = request.typeCheck
    ? new (await import('./type-check/type-check.ts')).TypeCheck(workspace, request.typeCheck === 'files')
    : undefined;
  const standIns = new Map([...(request.standIns ?? [])].map(([file, bytes]) => [file, decode(bytes).text]));
  const outcomes = new Map<string, Outcome>();
  const linted: LintedFile[] = [];
  const notices = [...plan.notices];

  async function runJob(job: Job, { targets, rejected, skipped }: LoadedJob, host: Checker): Promise<void> {
    const { project } = job;
    for (const outcome of rejected) outcomes.set(outcome.path, outcome);
    const overlay = overlayFor(targets, standIns);
    const onResult = (target: LoadedFile, result: Outcome['result']): void => {
      outcomes.set(target.path, outcomeOf(target, result));
      if (request.fix) linted.push({ ...target, project, result });
      request.onProgress?.(`Linting ${outcomes.size}/${plan.fileCount} files…`);
    };
    const afterwards: LintJob<LoadedFile>['afterwards'] = (state, cache) =>
      typeCheck?.check(job, overlay, { host, state, cache });
    const work = { project, targets, overlay, onResult, afterwards };
    notices.push(...skipped, ...(await lintJob(work, workspace, host, store)));
  }

  let fixed: Fixed[] = [];
  let failures: string[] = [];
  try {
    // All are read first, since any project may import a file that must be hidden from the checker.
    const loaded = await timing.measure('Read files', () =>
      Promise.all(plan.jobs.map((job) => loadJob(job, request.standIns, workspace.pool))),
    );
    for (const path of loaded.flatMap(({ hidden }) => hidden)) standIns.set(path, '');
    await Promise.all(
      plan.jobs.map((job, index) => workspace.withChecker((host) => runJob(job, loaded[index]!, host))),
    );
    store?.trim();
    const problemsOf = (file: LintedFile): LintMessage[] => known?.newProblemsOf(file) ?? file.result.messages;
    if (request.fix && linted.some((file) => problemsOf(file).some(({ fix, suggestions }) => fix ?? suggestions))) {
      const { fixFiles } = await import('../fix/fix-files.ts');
      const report = await fixFiles(linted, request.fix, { ...request, workspace, plan, standIns, problemsOf });
      for (const outcome of report.outcomes) outcomes.set(outcome.path, outcome);
      notices.push(...report.notices);
      ({ fixed, failures } = report);
      if (request.fix.destination) await typeCheck?.checkAgain(fixed);
    }
  } finally {
    if (!keeper) await workspace.close();
  }
  typeCheck?.addTo(outcomes);
  const sorted = [...outcomes.values()].sort((a, b) => compareText(a.path, b.path));
  const allNotices = [
    ...new Set(notices.sort()),
    ...noticesAbout(sorted),
    ...(typeCheck?.notices ?? []),
    ...(known?.noticesAbout(sorted) ?? []),
    ...(store?.notice ? [store.notice] : []),
  ];
  return {
    outcomes: known ? sorted.map((outcome) => known.suppress(outcome)) : sorted,
    fixed,
    notices: allNotices,
    failures: [...failures, ...(typeCheck?.failures ?? [])],
    timing,
    plan,
  };
}
