import fs from 'node:fs';
import path from 'node:path';
import {
  atLeast,
  commandLine,
  messageOf,
  ruleOption,
  runBenchmark,
  toolOption,
  workloadOption,
} from './command-line.ts';
import { addedErrors, compilerErrors, type CompilerError } from './compiler-errors.ts';
import { lintersNamed } from './linters/all.ts';
import { tryLint, withDefaultOptions, type Job, type Linter, type Outcome, type Report } from './linters/linter.ts';
import { describeOxlintCoverage, oxlint } from './linters/oxlint.ts';
import { listRules, tslintNg } from './linters/tslint-ng.ts';
import { printTable } from './table.ts';
import { copyWorkload, installWorkload } from './workloads.ts';

interface FixRun extends Outcome {
  changedFiles: string[];
}

/** A file that a linter's own fix made unparsable is a result to show, so only a run that skips files throws. */
async function runFix(linter: Linter, job: Job): Promise<FixRun> {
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

async function runTrial(linter: Linter, job: Job, errorsBefore: CompilerError[]): Promise<Trial> {
  const first = await runFix(linter, job);
  const newErrors = addedErrors(errorsBefore, await compilerErrors(job.project.folder));
  const second = await runFix(linter, job);
  return { first, second, newErrors, withheld: first.reports.filter(({ fixWithheld }) => fixWithheld !== undefined) };
}

function printSample(title: string, lines: string[], limit: number): void {
  if (lines.length === 0) return;
  console.log(`  ${title}: ${lines.length}`);
  for (const line of lines.slice(0, limit)) console.log(`    ${line.slice(0, 300)}`);
}

function printDetails({ first, second, newErrors, withheld }: Trial, limit: number): void {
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

function isTrustworthy({ first, second, newErrors }: Trial): boolean {
  const faults = [first.failures, second.failures, newErrors, second.changedFiles];
  return first.changedFiles.length > 0 && faults.every(({ length }) => length === 0);
}

await runBenchmark(async () => {
  const flags = commandLine('bench:fix', 'Runs --fix twice with every fixable rule, and compiles the result.')
    .option('rule', ruleOption)
    .option('workload', workloadOption)
    .option('tool', toolOption)
    .option('show', {
      type: 'number',
      default: 3,
      coerce: atLeast(0, '--show'),
      describe: 'Examples to print of each finding',
    })
    .parseSync();
  const linters = lintersNamed(flags.tool);
  const names = flags.rule ?? listRules().flatMap(({ name, fixable }) => (fixable ? [name] : []));
  if (names.length === 0) throw new Error('tslint-ng lists no fixable rule');
  const rules = withDefaultOptions(names);
  console.log(`Rules: ${names.length}${linters.includes(oxlint) ? `; ${describeOxlintCoverage(names)}` : ''}`);

  const rows: (string | number)[][] = [];
  let passed = true;
  for (const workload of flags.workload) {
    const errorsBefore = await compilerErrors(installWorkload(workload).folder);
    for (const linter of linters) {
      console.log(`${workload}, ${linter.name}`);
      try {
        const trial = await runTrial(linter, { project: copyWorkload(workload), rules, fix: true }, errorsBefore);
        printDetails(trial, flags.show);
        const { first, second, newErrors, withheld } = trial;
        const time = first.failures.length > 0 ? 'failed' : `${first.seconds.toFixed(2)} s`;
        const counts = [first.changedFiles.length, newErrors.length, second.changedFiles.length];
        rows.push([workload, linter.name, time, ...counts, linter === tslintNg ? withheld.length : '']);
        if (linter === tslintNg) passed &&= isTrustworthy(trial);
      } catch (error) {
        console.log(`  Failed: ${messageOf(error)}`);
        rows.push([workload, linter.name, 'failed']);
        passed = false;
      }
    }
  }
  printTable(['Workload', 'Linter', 'Time', 'Files changed', 'New tsc errors', 'Changed again', 'Withheld'], rows, 2);
  return passed;
});
