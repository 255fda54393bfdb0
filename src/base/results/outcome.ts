import type { FileResult } from './result.ts';

/** What a run found in one file. */
export interface Outcome {
  path: string;
  result: FileResult;
  /** The text that the messages refer to. Kept only if there are any. */
  text?: string | undefined;
}

export function outcomeOf({ path, text }: { path: string; text: string }, result: FileResult): Outcome {
  return { path, result, text: result.messages.length > 0 ? text : undefined };
}

export interface Totals {
  errorCount: number;
  fatalErrorCount: number;
  warningCount: number;
  fixableErrorCount: number;
  fixableWarningCount: number;
}

export function totalsOf(outcomes: readonly Outcome[]): Totals {
  const totals = { errorCount: 0, fatalErrorCount: 0, warningCount: 0, fixableErrorCount: 0, fixableWarningCount: 0 };
  for (const { result } of outcomes) {
    for (const { severity, fatal, fix } of result.messages) {
      totals[severity === 2 ? 'errorCount' : 'warningCount']++;
      if (fatal) totals.fatalErrorCount++;
      if (fix) totals[severity === 2 ? 'fixableErrorCount' : 'fixableWarningCount']++;
    }
  }
  return totals;
}
