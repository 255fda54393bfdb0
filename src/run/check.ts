import { UsageError } from '../base/errors.ts';
import { withShownPaths } from '../base/files/paths.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { compareText } from '../base/text/words.ts';
import type { Fixed, FixOptions } from '../fix/model.ts';
import { knownProblemsFor } from './baseline/lookup.ts';
import { noticesAbout } from './notices.ts';
import type { Plan, Selection } from './plan/plan.ts';
import { Session, type SessionOptions } from './session.ts';
import { fixStage } from './stages/fix.ts';
import { lintProjects } from './stages/lint-projects.ts';
import { loadFiles } from './stages/load-files.ts';
import type { Timing } from './timing.ts';
import type { TypeCheck } from './type-check/type-check.ts';

export interface CheckRequest extends Selection, SessionOptions {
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

/** In a session of its own. Throws a `UsageError`. */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const session = new Session(request);
  try {
    return await checkIn(session, request);
  } finally {
    await session.workers.close();
  }
}

/** Throws a `UsageError`, or the reason of the session's signal. */
export async function checkIn(session: Session, request: CheckRequest): Promise<CheckResult> {
  const shown = (text: string): string => withShownPaths(text, session.cwd);
  try {
    const result = await runStages(session, request);
    return { ...result, notices: result.notices.map(shown), failures: result.failures.map(shown) };
  } catch (error) {
    if (error instanceof UsageError) error.message = shown(error.message);
    throw error;
  }
}

/** The one path from a request to its results. */
async function runStages(session: Session, request: CheckRequest): Promise<CheckResult> {
  const { timing } = session;
  const plan = await timing.measure('Find files and read configs', () => session.plan(request));
  const baseline = request.baseline === false ? undefined : await knownProblemsFor(request, plan);
  const typeCheck = await typeCheckFor(session, request);
  const loaded = await timing.measure('Read files', () => loadFiles(session, plan, request));
  const walked = await lintProjects(session, loaded, typeCheck, request.onProgress);
  const projectRules = walked.files.some(({ result }) => result.pending)
    ? new (await import('./stages/project-rules.ts')).ProjectRules(session, plan, request, walked, loaded.overlay)
    : undefined;
  const linted = projectRules ? await timing.measure('Run project rules', () => projectRules.completeRun()) : walked;
  const fixes = await fixStage(session, request, { plan, linted, overlay: loaded.overlay, baseline, projectRules });
  if (request.fix?.destination) await typeCheck?.checkAgain(fixes.fixed);

  const byPath = new Map(
    [...loaded.rejected, ...linted.outcomes, ...fixes.outcomes].map((outcome) => [outcome.path, outcome]),
  );
  typeCheck?.addTo(byPath);
  const outcomes = [...byPath.values()].sort((a, b) => compareText(a.path, b.path));
  return {
    outcomes: baseline ? outcomes.map((outcome) => baseline.suppress(outcome)) : outcomes,
    fixed: fixes.fixed,
    notices: [
      ...new Set([plan.notices, loaded.notices, linted.notices, fixes.notices].flat().sort()),
      ...noticesAbout(outcomes),
      ...(typeCheck?.notices ?? []),
      ...(baseline?.noticesAbout(outcomes) ?? []),
      ...[session.cache?.store.notice ?? []].flat(),
    ],
    failures: [...fixes.failures, ...(typeCheck?.failures ?? [])],
    timing,
    plan,
  };
}

async function typeCheckFor(session: Session, { typeCheck }: CheckRequest): Promise<TypeCheck | undefined> {
  return typeCheck
    ? new (await import('./type-check/type-check.ts')).TypeCheck(session, typeCheck === 'files')
    : undefined;
}
