import {
  atLeast,
  commandLine,
  messageOf,
  ruleOption,
  runBenchmark,
  toolOption,
  workloadOption,
} from './command-line.ts';
import { addedErrors, compilerErrors } from './compiler-errors.ts';
import { isTrustworthy, printDetails, printSample, runFix, runTrial } from './fix-trial.ts';
import { lintersNamed } from './linters/all.ts';
import { withDefaultOptions, type Linter, type RuleSet } from './linters/linter.ts';
import { describeOxlintCoverage, oxlint } from './linters/oxlint.ts';
import { listRules, tslintNg } from './linters/tslint-ng.ts';
import { printTable } from './table.ts';
import { copyWorkload, installWorkload, type WorkloadName } from './workloads.ts';
import { surplus } from './comparison.ts';
import { copySuite, runSuite, suiteNames, type SuiteName } from './test-suites.ts';

async function fixWorkloads(
  workloads: readonly WorkloadName[],
  linters: Linter[],
  rules: RuleSet,
  show: number,
): Promise<boolean> {
  const rows: (string | number)[][] = [];
  let passed = true;
  for (const workload of workloads) {
    const errorsBefore = await compilerErrors(installWorkload(workload).folder);
    for (const linter of linters) {
      console.log(`${workload}, ${linter.name}`);
      try {
        const project = copyWorkload(workload);
        const trial = await runTrial(linter, { project, rules, fix: true }, async () =>
          addedErrors(errorsBefore, await compilerErrors(project.folder)),
        );
        printDetails(trial, show);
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
  if (rows.length > 0)
    printTable(['Workload', 'Linter', 'Time', 'Files changed', 'New tsc errors', 'Changed again', 'Withheld'], rows, 2);
  return passed;
}

/** Every test that passes on the published code must pass on the fixed code. */
async function fixSuites(
  suites: readonly SuiteName[],
  linters: Linter[],
  rules: RuleSet,
  show: number,
): Promise<boolean> {
  const rows: (string | number)[][] = [];
  let passed = true;
  for (const suite of suites) {
    const before = await runSuite(suite, copySuite(suite));
    if (before.passed.length === 0) throw new Error(`No test of ${suite} passes, even before fixing`);
    console.log(`${suite}'s tests`);
    printSample('Failing before any fix', before.failed, show);
    for (const linter of linters) {
      console.log(`${suite}'s tests, ${linter.name}`);
      try {
        const project = copySuite(suite);
        const { changedFiles, failures } = await runFix(linter, { project, rules, fix: true });
        const broken = surplus(before.passed, (await runSuite(suite, project)).passed);
        printSample('Failures', failures, Math.max(1, show));
        printSample('Broken tests', broken, Math.max(1, show));
        rows.push([suite, linter.name, changedFiles.length, before.passed.length, broken.length]);
        if (linter === tslintNg) passed &&= changedFiles.length > 0 && failures.length + broken.length === 0;
      } catch (error) {
        console.log(`  Failed: ${messageOf(error)}`);
        rows.push([suite, linter.name, 'failed']);
        passed &&= linter !== tslintNg;
      }
    }
  }
  if (rows.length > 0)
    printTable(['Test suite', 'Linter', 'Files changed', 'Tests that passed', 'Of those, broken'], rows, 2);
  return passed;
}

await runBenchmark(async () => {
  const flags = commandLine('bench:fix', 'Runs --fix with every fixable rule, then compiles or tests the result.')
    .option('rule', ruleOption)
    .option('workload', workloadOption)
    .option('suite', {
      type: 'string',
      array: true,
      choices: suiteNames,
      default: suiteNames,
      describe: 'The test suites to run',
    })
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

  // Naming only workloads, or only suites, leaves the other kind out.
  const isNamed = (flag: string): boolean => process.argv.some((word) => word.startsWith(flag));
  const workloads = isNamed('--suite') && !isNamed('--workload') ? [] : flags.workload;
  const suites = isNamed('--workload') && !isNamed('--suite') ? [] : flags.suite;
  const compiles = await fixWorkloads(workloads, linters, rules, flags.show);
  return (await fixSuites(suites, linters, rules, flags.show)) && compiles;
});
