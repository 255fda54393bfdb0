import { shownPath } from '../files/paths.ts';
import { formatTiming } from '../report/timing.ts';
import { check } from '../run/check.ts';
import { totalsOf, type Outcome } from '../run/outcome.ts';
import { count } from '../text/words.ts';
import { ruleEntriesOf, type CheckFlags } from './arguments.ts';
import { ExitCode } from './exit-code.ts';
import { notify } from './output.ts';
import { Progress } from './progress.ts';
import { destinationsOf, writeReports } from './reports.ts';

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<ExitCode> {
  const destinations = destinationsOf(flags);
  const progress = new Progress();
  const { outcomes, notices, timing } = await check({
    cwd: process.cwd(),
    paths: paths.length > 0 ? paths : ['.'],
    config: flags.config,
    project: flags.project,
    rules: ruleEntriesOf(flags),
    inlineConfig: flags['inline-config'],
    threads: flags.threads,
    timing: flags.timing,
    onProgress: (done, total) => progress.update(`Linting ${done}/${total} files…`),
  }).finally(() => progress.stop());
  await timing.measure('Write the report', () => writeReports(outcomes, destinations, flags));
  notices.forEach(notify);
  if (flags.timing) process.stderr.write(formatTiming(timing));
  return conclude(outcomes, flags);
}

function conclude(outcomes: readonly Outcome[], { 'max-warnings': maxWarnings = -1 }: CheckFlags): ExitCode {
  const stacksShown = new Set<string | undefined>([undefined]);
  for (const { path, result } of outcomes) {
    for (const { message, stack } of result.failures ?? []) {
      notify(`${shownPath(path)}: ${message}${stacksShown.has(stack) ? '' : `\n${stack}`}`);
      stacksShown.add(stack);
    }
  }
  if (outcomes.some(({ result }) => result.failures)) return ExitCode.failure;
  const { errorCount, warningCount } = totalsOf(outcomes);
  const hasTooManyWarnings = maxWarnings >= 0 && warningCount > maxWarnings;
  if (hasTooManyWarnings)
    notify(`Too many warnings: found ${count(warningCount, 'warning')}, and --max-warnings is ${maxWarnings}.`);
  return errorCount > 0 || hasTooManyWarnings ? ExitCode.problems : ExitCode.clean;
}
