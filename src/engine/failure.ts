import { CheckerStoppedError, messageOf } from '../base/errors.ts';
import { fatalMessage, type Extent } from '../base/results/message.ts';
import type { Failure, FileResult } from '../base/results/result.ts';

export function failureOf(error: unknown, ruleId: string | null): Failure {
  const subject = ruleId === null ? 'The file could not be checked.' : `The rule ${ruleId} could not check this file.`;
  const message = `${subject} ${messageOf(error)}`;
  if (error instanceof CheckerStoppedError) return { ruleId, message, checkerStopped: true };
  return { ruleId, message, stack: error instanceof Error ? error.stack : undefined };
}

export function failedResult(failure: Failure): FileResult {
  return { messages: [fatalMessage(failure.message, undefined, failure.ruleId)], suppressed: [], failures: [failure] };
}

/** For a file that is at fault itself: it does not parse, or is past a limit. */
export function rejectedResult(message: string, extent?: Extent): FileResult {
  return { messages: [fatalMessage(message, extent)], suppressed: [] };
}
