import { relativePath } from '../base/files/paths.ts';
import { ruleNameOf } from '../base/results/identity.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { startColumnOf } from '../base/results/message.ts';
import type { ReportContext } from './context.ts';
import { printable } from './terminal.ts';

/** One workflow command for each problem, which GitHub Actions shows as an annotation. */
export function formatGithub(outcomes: readonly Outcome[], { root }: ReportContext): string {
  const commands = outcomes.flatMap(({ path, result }) =>
    result.messages.map((problem) => {
      const { line, endLine, endColumn, severity, message } = problem;
      // GitHub takes columns only within one line.
      const columns = line === endLine ? { col: startColumnOf(problem), endColumn } : {};
      const properties = { file: relativePath(root, path), line, endLine, ...columns, title: ruleNameOf(problem) };
      const listed = Object.entries(properties).map(([name, value]) => `${name}=${escaped(`${value}`, /[%\r\n:,]/g)}`);
      return `::${severity === 2 ? 'error' : 'warning'} ${listed.join()}::${escaped(message, /[%\r\n]/g)}\n`;
    }),
  );
  return commands.join('');
}

function escaped(text: string, reserved: RegExp): string {
  return printable(text).replace(reserved, (char) => encodeURIComponent(char));
}
