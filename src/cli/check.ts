import { encode } from '../base/files/encoding.ts';
import { shownFiles } from '../base/files/paths.ts';
import { totalsOf } from '../base/results/outcome.ts';
import { count } from '../base/text/words.ts';
import type { FixOptions } from '../fix/model.ts';
import { failuresAmong } from '../report/repeated-failures.ts';
import { formatTiming } from '../report/timing.ts';
import { check, hasFailed, type CheckRequest, type CheckResult } from '../run/check.ts';
import { ruleEntriesOf } from './arguments.ts';
import type { CheckFlags, SettingsFlags } from './commands.ts';
import { ExitCode } from './exit-code.ts';
import { inputOf, type Input } from './input.ts';
import { chalkFor, notify, print } from './output.ts';
import { Progress } from './progress.ts';
import { reportPlacesOf, writeReports } from './reports.ts';

export async function runCheck(
  operands: readonly string[],
  flags: CheckFlags,
  run: typeof check = check,
): Promise<ExitCode> {
  const places = reportPlacesOf(flags);
  const input = await inputOf(operands, flags, process.cwd());
  const result = await checkWith(input, flags, run);
  const { fixed, notices, timing } = result;

  // Where standard output carries code, the report gives way.
  const code = await codeToPrint(result, input, flags);
  if (code) await print(code);
  await timing.measure('Write the report', () => writeReports(result, places, flags, code !== undefined));
  if (!code && fixed.length > 0) notify(`Fixed ${count(fixed.length, 'file')}.`);
  notices.forEach(notify);
  if (flags.timing) process.stderr.write(formatTiming(timing, process.cwd()));
  return conclude(result, flags);
}

/** What the flags say about a run, apart from its files and its fixes. */
export function requestOf(flags: SettingsFlags & Partial<CheckFlags>): Omit<CheckRequest, 'paths'> {
  const isReadOnly = flags.diff === true || flags['stdin-filename'] !== undefined;
  return {
    cwd: process.cwd(),
    config: flags.config,
    project: flags.project,
    rules: ruleEntriesOf(flags),
    inlineConfig: flags['inline-config'],
    shard: flags.shard,
    typeCheck: flags['type-check'],
    baseline: flags.baseline,
    threads: flags.threads,
    timing: flags.timing,
    // Timings of cached files would say nothing about the rules.
    cache: (flags.cache ?? !flags.timing) ? { location: flags['cache-location'], isReadOnly } : undefined,
  };
}

function isFixing(flags: CheckFlags): boolean {
  return [flags.fix, flags['fix-suggestions'], flags.interactive, flags.diff].includes(true);
}

async function checkWith(
  { destination, ...selection }: Input,
  flags: CheckFlags,
  run: typeof check,
): Promise<CheckResult> {
  const progress = new Progress();
  const chalk = chalkFor(flags.color, process.stderr.isTTY === true);
  const review = flags.interactive ? new (await import('./interactive.ts')).SuggestionPrompt(chalk) : undefined;
  const ask: FixOptions['accepts'] = (offer) => {
    progress.hide();
    return review?.accepts(offer) ?? true;
  };
  const fix: FixOptions = {
    verify: flags.verify ?? true,
    accepts: review || flags['fix-suggestions'] ? ask : undefined,
    destination: flags.diff ? undefined : destination,
  };
  try {
    return await run({
      ...requestOf(flags),
      ...selection,
      fix: isFixing(flags) ? fix : undefined,
      onProgress: (status) => progress.update(status),
    });
  } finally {
    progress.stop();
    review?.close();
  }
}

async function codeToPrint({ fixed }: CheckResult, { overlay }: Input, flags: CheckFlags): Promise<Buffer | undefined> {
  if (flags.diff) return (await import('../report/patch.ts')).formatPatch(fixed, process.cwd());
  if (flags['stdin-filename'] === undefined || !isFixing(flags)) return undefined;
  return fixed[0] ? encode(fixed[0].after, fixed[0].encodingAfter) : [...overlay!.values()][0];
}

function conclude(run: CheckResult, { 'max-warnings': maxWarnings = -1 }: CheckFlags): ExitCode {
  const { outcomes, failures } = run;
  for (const { failure, files } of failuresAmong(outcomes)) {
    notify(`${shownFiles(files)}: ${failure.message}${failure.stack === undefined ? '' : `\n${failure.stack}`}`);
  }
  failures.forEach(notify);
  if (hasFailed(run)) return ExitCode.failure;
  const { errorCount, warningCount } = totalsOf(outcomes);
  const hasTooManyWarnings = maxWarnings >= 0 && warningCount > maxWarnings;
  if (hasTooManyWarnings) notify(`Too many warnings: found ${warningCount}, and --max-warnings is ${maxWarnings}.`);
  return errorCount > 0 || hasTooManyWarnings ? ExitCode.problems : ExitCode.clean;
}
