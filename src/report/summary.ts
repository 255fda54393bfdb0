import type { ChalkInstance } from 'chalk';
import { totalsOf, type Outcome } from '../run/outcome.ts';
import { count } from '../text/words.ts';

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
  ];
}
