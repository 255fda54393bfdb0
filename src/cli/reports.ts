import path from 'node:path';
import { UsageError } from '../base/errors.ts';
import { totalsOf, type Outcome } from '../base/results/outcome.ts';
import { didYouMean } from '../base/text/spelling.ts';
import { listOf } from '../base/text/words.ts';
import { FORMATS, type Format } from '../report/formats.ts';
import { hasFailed, type CheckResult } from '../run/check.ts';
import { repositoryAround } from '../run/git/repository.ts';
import type { CheckFlags } from './commands.ts';
import { chalkFor, notify, print, writeReport } from './output.ts';

const MOST_SARIF_RESULTS = 25_000;

export interface ReportPlace {
  format: Format;
  /** `undefined` for standard output. */
  file: string | undefined;
}

/** Throws a `UsageError`, and so is called before any work is done. */
export function reportPlacesOf(flags: CheckFlags): ReportPlace[] {
  const places = (flags.format ?? ['pretty']).map((given) => {
    const [, name = '', file = flags['output-file']] = /^([^:]*)(?::(.+)?)?/s.exec(given)!;
    const format = FORMATS.get(name);
    if (format) return { format, file };
    const hint = didYouMean(name, FORMATS.keys()) || ` The formats are ${listOf([...FORMATS.keys()], 'and')}.`;
    throw new UsageError(`There is no format "${name}".${hint}`);
  });
  if (new Set(places.map(({ file }) => file && path.resolve(file))).size < places.length) {
    throw new UsageError(
      'Two formats would go to the same place. Give each a file, as in `--format json:report.json`.',
    );
  }
  const outputFile = flags['output-file'];
  if (outputFile !== undefined && !places.some(({ file }) => file === outputFile)) {
    throw new UsageError('Nothing would go to --output-file, since each --format names a file of its own.');
  }
  return places;
}

export async function writeReports(
  run: CheckResult,
  places: readonly ReportPlace[],
  { quiet, color }: CheckFlags,
  isOutputTaken: boolean,
): Promise<void> {
  const shown = quiet ? run.outcomes.map(withoutWarnings) : run.outcomes;
  const context = {
    cwd: process.cwd(),
    // CI services know files by their path in the repository, wherever the command runs.
    root: repositoryAround(process.cwd()) ?? process.cwd(),
    ruleNamed: (id: string) => run.plan.configs.ruleNamed(id),
    hasFailed: hasFailed(run),
  };
  for (const { format, file } of places) {
    const report = (mayBeTerminal: boolean): string =>
      format(shown, { ...context, chalk: chalkFor(color, mayBeTerminal) });
    if (file !== undefined) writeReport(file, report(false));
    else if (isOutputTaken) process.stderr.write(report(process.stderr.isTTY === true));
    else await print(report(true));
  }
  const { errorCount, warningCount } = totalsOf(shown);
  if (errorCount + warningCount > MOST_SARIF_RESULTS && places.some(({ format }) => format === FORMATS.get('sarif'))) {
    notify(
      `The SARIF report has ${errorCount + warningCount} results, and GitHub rejects one with more than ` +
        `${MOST_SARIF_RESULTS}. Record a baseline, or upload the parts that --shard gives.`,
    );
  }
}

function withoutWarnings({ result, ...outcome }: Outcome): Outcome {
  const isError = ({ severity }: { severity: number }): boolean => severity === 2;
  return {
    ...outcome,
    result: { messages: result.messages.filter(isError), suppressed: result.suppressed.filter(isError) },
  };
}
