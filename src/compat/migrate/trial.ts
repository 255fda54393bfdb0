import { UsageError } from '../../base/errors.ts';
import type { ConfigFile } from '../../config/schema.ts';
import { check } from '../../run/check.ts';

export interface Trial {
  fileCount: number;
  /** One for each rule that failed, and for each other cause. */
  failures: TrialFailure[];
}

export interface TrialFailure {
  ruleId: string | null;
  file?: string;
  message: string;
}

/** Some files, and their config unless it has been written. */
export interface Sample {
  cwd: string;
  paths: readonly string[];
  config?: ConfigFile;
}

/** Lints the samples to see whether each rule runs. It writes nothing, not even a cache. */
export async function tryOut(samples: readonly Sample[]): Promise<Trial> {
  const failures: TrialFailure[] = [];
  for (const sample of samples.filter(({ paths }) => paths.length > 0)) failures.push(...(await failuresIn(sample)));
  const isFirst = (failure: TrialFailure, index: number): boolean =>
    failures.findIndex(({ ruleId, message }) => (ruleId ?? message) === (failure.ruleId ?? failure.message)) === index;
  return { fileCount: samples.flatMap(({ paths }) => paths).length, failures: failures.filter(isFirst) };
}

async function failuresIn(sample: Sample): Promise<TrialFailure[]> {
  try {
    const { outcomes } = await check({ ...sample, baseline: false });
    return outcomes.flatMap(({ path: file, result }) =>
      result.messages.filter(({ fatal }) => fatal).map(({ ruleId, message }) => ({ ruleId, file, message })),
    );
  } catch (error) {
    if (error instanceof UsageError) return [{ ruleId: null, message: error.message }];
    throw error;
  }
}
