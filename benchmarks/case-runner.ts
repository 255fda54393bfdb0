import { messageOf } from './command-line.ts';
import { compareReports, differenceCount } from './comparison.ts';
import { lint, type Linter, type Outcome } from './linters/linter.ts';
import type { Case } from './scenarios.ts';

/** One linter's runs of one case. After a failure they count for nothing. */
export interface Series {
  runs: Outcome[];
  failure?: string;
}

export interface CaseResult extends Case {
  series: Map<Linter, Series>;
}

async function addRun(
  series: Series,
  linter: Linter,
  { label, job, fillsCache = job, edit, reset }: Case,
): Promise<void> {
  const [first] = series.runs;
  if (linter.isOurs) {
    if (job.cache && !first) await lint(linter, fillsCache);
    edit?.();
  }
  reset?.();
  const outcome = await lint(linter, job);
  console.error(`${label}: ${linter.name} ${outcome.seconds.toFixed(2)} s`);
  if (linter.isOurs && first && differenceCount(compareReports(first.reports, outcome.reports)) > 0) {
    throw new Error(`${linter.name} made different reports from one run to the next`);
  }
  series.runs.push(outcome);
}

/** The linters take turns, so that a slow spell of the machine falls on all of them. */
export async function runCases(cases: Case[], runCounts: Map<Linter, number>): Promise<CaseResult[]> {
  const results: CaseResult[] = [];
  for (const current of cases) {
    const sameWork = results.find(({ peerKey }) => peerKey !== undefined && peerKey === current.peerKey);
    const result: CaseResult = { ...current, series: new Map() };
    for (const linter of runCounts.keys()) {
      if (current.skips?.includes(linter.name)) continue;
      result.series.set(linter, (linter.isOurs ? undefined : sameWork?.series.get(linter)) ?? { runs: [] });
    }
    for (let round = 0; round < Math.max(...runCounts.values()); round++) {
      for (const [linter, series] of result.series) {
        if (series.failure !== undefined || series.runs.length === runCounts.get(linter)) continue;
        try {
          await addRun(series, linter, current);
        } catch (error) {
          series.failure = messageOf(error);
          console.error(`${current.label}: ${series.failure}`);
        }
      }
    }
    results.push(result);
  }
  return results;
}
