import type { ChalkInstance } from 'chalk';
import { shownPath } from '../base/files/paths.ts';
import type { LintMessage } from '../base/results/message.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { LineIndex } from '../base/text/lines.ts';
import { count } from '../base/text/words.ts';
import { codeFrame } from './code-frame.ts';
import type { ReportContext } from './context.ts';
import { withFailuresFolded } from './repeated-failures.ts';
import { baselineNoteOf, summaryOf } from './summary.ts';
import { linesOfMessage, plain, plainLine } from './terminal.ts';

export function formatPretty(outcomes: readonly Outcome[], { chalk, cwd }: ReportContext): string {
  const blocks = withFailuresFolded(outcomes).flatMap(({ path, text, result }) => {
    const lines = text === undefined ? undefined : new LineIndex(text);
    return result.messages.map((message) => formatProblem(shownPath(path, cwd), message, lines, chalk));
  });
  if (outcomes.length === 0) return 'No files to lint.\n';
  if (blocks.length === 0) {
    return [
      `${chalk.green('✔')} No problems in ${count(outcomes.length, 'file')}.`,
      ...baselineNoteOf(outcomes),
      '',
    ].join('\n');
  }
  return `${[...blocks, summaryOf(outcomes, chalk).join('\n')].join('\n\n')}\n`;
}

export function formatProblem(
  file: string,
  problem: LintMessage,
  lines: LineIndex | undefined,
  chalk: ChalkInstance,
): string {
  const { line, column, severity, ruleId, message, related = [], suggestions = [], fix, fixWithheld } = problem;
  const paint = severity === 2 ? chalk.red : chalk.yellow;
  const markers = [
    { ...problem, symbol: '^', paint },
    ...related.map((other) => ({ ...other, symbol: '-', label: other.message, paint: chalk.cyan })),
  ];
  const heading = [
    chalk.underline(`${plainLine(file)}:${line}:${column}`),
    paint.bold(severity === 2 ? 'error' : 'warning'),
    ...(ruleId ? [chalk.dim(plain(ruleId))] : []),
    ...(fix ? [chalk.green('(fixable)')] : []),
  ];
  return [
    heading.join('  '),
    ...linesOfMessage(message).map((text) => text && `  ${text}`),
    ...(lines ? codeFrame(lines, markers, chalk) : []),
    ...(fixWithheld ? [`  ${chalk.yellow(plain(fixWithheld))}`] : []),
    ...suggestions.map(({ desc }) => `  ${chalk.dim('Suggestion:')} ${plain(desc)}`),
  ].join('\n');
}
