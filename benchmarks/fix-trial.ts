// Runs `--fix` twice, and judges the result.
import fs from 'node:fs';
import path from 'node:path';
import type { CompilerError } from './compiler-errors.ts';
import { tryLint, type Job, type Linter, type Outcome, type Report } from './linters/linter.ts';

interface FixRun extends Outcome {
  changedFiles: string[];
}

/** A file that a linter's own fix made unparsable is a result to show, so only a run that skips files throws. */
export async function runFix(linter: Linter, job: Job): Promise<FixRun> {
  const { folder, files } = job.project;
  const read = (file: string): string => fs.readFileSync(path.join(folder, file), 'latin1');
  const before = files.map(read);
  const outcome = await tryLint(linter, job);
  if (outcome.fileCount !== files.length) throw new Error(outcome.failures.join('\n'));
  return { ...outcome, changedFiles: files.filter((file, index) => read(file) !== before[index]) };
}

interface Trial {
  first: FixRun;
  second: FixRun;
  newErrors: CompilerError[];
  withheld: Report[];
}

export async function runTrial(
  linter: Linter,
  job: Job,
  findNewErrors: () => Promise<CompilerError[]>,
): Promise<Trial> {
  const first = await runFix(linter, job);
  const newErrors = await findNewErrors();
  const second = await runFix(linter, job);
  return { first, second, newErrors, withheld: first.reports.filter(({ fixWithheld }) => fixWithheld !== undefined) };
}

export function printSample(title: string, lines: string[], limit: number): void {
  if (lines.length === 0) return;
  console.log(`  ${title}: ${lines.length}`);
  for (const line of lines.slice(0, limit)) console.log(`    ${line.slice(0, 300)}`);
}

export function printDetails({ first, second, newErrors, withheld }: Trial, limit: number): void {
  printSample('Failures', [...new Set([...first.failures, ...second.failures])], Math.max(1, limit));
  printSample(
    'New compiler errors',
    newErrors.map(({ text }) => text),
    limit,
  );
  printSample('Files changed by the second run', second.changedFiles, limit);
  if (first.changedFiles.length === 0) console.log('  Nothing was fixed, so the run shows nothing.');
  for (const name of new Set(withheld.map(({ rule }) => rule).sort())) {
    const lines = withheld
      .filter(({ rule }) => rule === name)
      .map(({ file, line, column, fixWithheld = '' }) => `${file}:${line}:${column}  ${fixWithheld}`);
    printSample(`Withheld fixes of ${name}`, lines, limit);
  }
}

export function isTrustworthy({ first, second, newErrors }: Trial): boolean {
  const faults = [first.failures, second.failures, newErrors, second.changedFiles];
  return first.changedFiles.length > 0 && faults.every(({ length }) => length === 0);
}
