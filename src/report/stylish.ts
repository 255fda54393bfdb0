import type { Outcome } from '../base/results/outcome.ts';
import type { ReportContext } from './context.ts';
import { withFailuresFolded } from './repeated-failures.ts';
import { summaryOf } from './summary.ts';
import { linesOfMessage, plain } from './terminal.ts';

/** One line for each problem, with any further lines of its message below, in the layout that editors' problem matchers know. */
export function formatStylish(outcomes: readonly Outcome[], { chalk }: ReportContext): string {
  const lines = withFailuresFolded(outcomes).flatMap(({ path, result: { messages } }) => {
    if (messages.length === 0) return [];
    const width = messages.reduce((widest, { line, column }) => Math.max(widest, `${line}:${column}`.length), 0);
    const rows = messages.map(({ line, column, severity, message, ruleId, fixWithheld }) => {
      const place = chalk.dim(`${line}:${column}`.padEnd(width));
      const label = severity === 2 ? chalk.red('error  ') : chalk.yellow('warning');
      const [first, ...rest] = linesOfMessage(fixWithheld ? `${message} ${fixWithheld}` : message);
      const row = `  ${place}  ${label}  ${first}${ruleId ? `  ${chalk.dim(plain(ruleId))}` : ''}`;
      return [row, ...rest.map((text) => text && ' '.repeat(width + 13) + text)].join('\n');
    });
    return [chalk.underline(plain(path)), ...rows, ''];
  });
  return lines.length === 0 ? '' : ['', ...lines, ...summaryOf(outcomes, chalk), ''].join('\n');
}
