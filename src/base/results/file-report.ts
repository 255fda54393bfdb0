import type { LintMessage, SuppressedMessage } from './message.ts';
import { totalsOf, type Outcome, type Totals } from './outcome.ts';

/** One entry of the JSON report. It has ESLint's shape, so that existing tools read it. */
export interface FileReport extends Totals {
  /** Absolute. */
  filePath: string;
  messages: LintMessage[];
  suppressedMessages: SuppressedMessage[];
  /** The fixed text, which the messages then refer to. Only `lint` gives it, where a fix was applied. */
  output?: string;
}

export function reportOf(outcome: Outcome): FileReport {
  const { messages, suppressed } = outcome.result;
  return { filePath: outcome.path, messages, suppressedMessages: suppressed, ...totalsOf([outcome]) };
}
