import type { ChalkInstance } from 'chalk';
import { totalsOf, type Outcome } from '../base/results/outcome.ts';
import { count } from '../base/text/words.ts';

/** The closing lines of a report that has problems. */
export function summaryOf(outcomes: readonly Outcome[], chalk: ChalkInstance): string[] {
  const { errorCount, warningCount, fixableErrorCount, fixableWarningCount } = totalsOf(outcomes);
  const messages = outcomes.flatMap(({ result }) => result.messages);
  const fixable = fixableErrorCount + fixableWarningCount;
  const suggested = messages.filter(({ fix, suggestions }) => !fix && suggestions).length;
  const paint = errorCount > 0 ? chalk.red.bold : chalk.yellow.bold;
  return [
    paint(`✖ ${count(messages.length, 'problem')} (${count(errorCount, 'error')}, ${count(warningCount, 'warning')})`),
    ...(fixable > 0 ? [`  ${fixable} can be fixed with --fix.`] : []),
    ...(suggested > 0
      ? [`  ${suggested} ${suggested === 1 ? 'has' : 'have'} a suggestion to review with --interactive.`]
      : []),
    ...baselineNoteOf(outcomes),
  ];
}

/** A line that says how many problems the baseline keeps out of the report, if any. */
export function baselineNoteOf(outcomes: readonly Outcome[]): string[] {
  const suppressed = outcomes.flatMap(({ result }) => result.suppressed);
  const { length } = suppressed.filter(({ suppressions }) => suppressions[0]?.kind === 'baseline');
  return length > 0 ? [`  The baseline hides ${count(length, 'known problem')}.`] : [];
}
