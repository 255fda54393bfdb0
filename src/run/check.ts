import { decode } from '../files/encoding.ts';
import { compareText } from '../text/words.ts';
import { capacityFor } from './capacity.ts';
import { TargetLinter } from './lint-targets.ts';
import { loadJob } from './load-job.ts';
import { unresolvedImportNotices } from './notices.ts';
import type { Outcome } from './outcome.ts';
import { planRun, type Selection } from './plan.ts';
import { Timing } from './timing.ts';
import { Workspace } from './workspace.ts';

export interface CheckRequest extends Selection {
  threads?: number | undefined;
  timing?: boolean | undefined;
  onProgress?: (done: number, total: number) => void;
}

export interface CheckResult {
  /** Sorted by path. */
  outcomes: Outcome[];
  notices: string[];
  timing: Timing;
}

/** The one path from a request to its results. Throws a `UsageError`. */
export async function check(request: CheckRequest): Promise<CheckResult> {
  const timing = new Timing(request.timing ?? false);
  const plan = await timing.measure('Find files and read configs', () => planRun(request));
  const capacity = capacityFor(plan.fileCount, request.threads);
  const workspace = new Workspace(timing.measuresRules ? { ...capacity, filesPerThread: 1 } : capacity, timing);
  const outcomes: Outcome[] = [];
  const notices: string[] = [];
  try {
    await Promise.all(
      plan.jobs.map((job) =>
        workspace.withHost(async (host) => {
          const { targets, rejected, notices: skipped } = loadJob(job, request.standIns);
          outcomes.push(...rejected);
          notices.push(...skipped);
          const overlay = new Map([...(request.standIns ?? [])].map(([file, bytes]) => [file, decode(bytes).text]));
          for (const { path, text, encoding } of targets) if (encoding.name !== 'utf-8') overlay.set(path, text);
          const linter = new TargetLinter(workspace, { project: job.project, overlay }, ({ path, text }, result) => {
            outcomes.push({ path, result, text: result.messages.length > 0 ? text : undefined });
            request.onProgress?.(outcomes.length, plan.fileCount);
          });
          await linter.lint(targets, host);
        }),
      ),
    );
  } finally {
    await workspace.close();
  }
  outcomes.sort((a, b) => compareText(a.path, b.path));
  return { outcomes, notices: [...notices.sort(), ...unresolvedImportNotices(outcomes)], timing };
}
