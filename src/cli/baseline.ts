import { UsageError } from '../base/errors.ts';
import { shownPath } from '../base/files/paths.ts';
import { count } from '../base/text/words.ts';
import { plainLine } from '../report/terminal.ts';
import { BASELINE_NAME } from '../run/baseline/lookup.ts';
import { record, type Tally } from '../run/baseline/record.ts';
import { check, hasFailed } from '../run/check.ts';
import { requestOf } from './check.ts';
import type { BaselineFlags } from './commands.ts';
import { ExitCode } from './exit-code.ts';
import { notify, print } from './output.ts';
import { Progress } from './progress.ts';

export async function runBaseline(operands: readonly string[], flags: BaselineFlags): Promise<ExitCode> {
  const request = { ...requestOf(flags), paths: operands.length > 0 ? operands : ['.'], baseline: false };
  const progress = new Progress();
  const result = await check({ ...request, onProgress: (status) => progress.update(status) }).finally(() =>
    progress.stop(),
  );
  result.notices.forEach(notify);

  const fatal = result.outcomes.flatMap(({ path, result: { messages } }) =>
    messages.flatMap(({ fatal, line, column, message }) => (fatal ? `${path}:${line}:${column}: ${message}` : [])),
  );
  [...fatal, ...result.failures].forEach(notify);
  if (hasFailed(result)) {
    throw new UsageError('The run failed, so the baseline was left as it is.');
  }
  const tallies = record(request, result, flags.prune ?? false);
  if (tallies.length === 0 && flags.prune) throw new UsageError(`There is no ${BASELINE_NAME} to prune.`);
  await print(tallies.map(describe).join(''));
  if (fatal.length === 0) return ExitCode.clean;
  notify('A baseline cannot hold a file that could not be checked. Mend or ignore it, and record again.');
  return ExitCode.problems;
}

function describe({ path, total, added, removed, unchecked }: Tally): string {
  const kept = unchecked > 0 ? `, ${unchecked} kept for files or rules that were not checked` : '';
  return `${plainLine(shownPath(path, process.cwd()))} lists ${count(total, 'problem')} (${added} added, ${removed} removed${kept}).\n`;
}
