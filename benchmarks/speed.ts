import os from 'node:os';
import { runCases } from './case-runner.ts';
import { atLeast, commandLine, runBenchmark, toolOption, workloadOption } from './command-line.ts';
import { lintersNamed } from './linters/all.ts';
import { eslint, installedVersion, presetRules } from './linters/eslint.ts';
import type { Linter } from './linters/linter.ts';
import { describeOxlintCoverage, oxlint, oxlintVersion, tsgolintVersion } from './linters/oxlint.ts';
import { released, releasedCommit } from './linters/released.ts';
import { casesOf, scenarioNames, type Presets } from './scenarios.ts';
import { printAgreement, printGrowth, printMemory, printTimes } from './speed-report.ts';

function printSetUp(presets: Presets, runCounts: Map<Linter, number>): void {
  const cpu = os.cpus()[0]?.model ?? os.arch();
  const memory = `${Math.round(os.totalmem() / 1e9)} GB`;
  console.log(`Machine: ${cpu}, ${os.availableParallelism()} cores, ${memory}, ${os.type()}, Node ${process.version}`);
  console.log(
    `Peers: ESLint ${installedVersion('eslint')} with typescript-eslint ${installedVersion('typescript-eslint')},`,
    `oxlint ${oxlintVersion} with tsgolint ${tsgolintVersion}`,
  );
  if (runCounts.has(released)) console.log(`Released: tslint-ng at ${releasedCommit}`);
  console.log(`Runs per median: ${Array.from(runCounts, ([{ name }, runs]) => `${name} ${runs}`).join(', ')}`);
  for (const [title, rules] of [
    ['recommended-type-checked', Object.keys(presets.recommended)],
    ['strict-type-checked + stylistic-type-checked', Object.keys(presets.strict)],
  ] as const) {
    console.log(`${title}: ${rules.length} rules${runCounts.has(oxlint) ? `; ${describeOxlintCoverage(rules)}` : ''}`);
  }
}

await runBenchmark(async () => {
  const tools = [...toolOption.choices, released.name];
  const flags = commandLine('bench', 'Times tslint-ng, its release, ESLint and oxlint on the same code and rules.')
    .option('scenario', {
      type: 'string',
      array: true,
      choices: scenarioNames,
      describe: 'The scenarios to run; by default all',
    })
    .option('workload', workloadOption)
    .option('tool', { ...toolOption, choices: tools, default: tools })
    .option('runs', {
      type: 'number',
      default: 3,
      coerce: atLeast(1, '--runs'),
      describe: 'Runs of all but ESLint',
    })
    .option('eslint-runs', {
      type: 'number',
      default: 1,
      coerce: atLeast(1, '--eslint-runs'),
      describe: 'Runs of ESLint',
    })
    .option('show', {
      type: 'number',
      default: 3,
      coerce: atLeast(0, '--show'),
      describe: 'Differences to print per rule and row',
    })
    .parseSync();
  const linters = [...lintersNamed(flags.tool), ...(flags.tool.includes(released.name) ? [released] : [])];
  const runCounts = new Map(linters.map((linter) => [linter, linter === eslint ? flags.eslintRuns : flags.runs]));
  // Every linter gets the peer's list of rules, so a rule that we lack is an error and not a saving.
  const presets: Presets = {
    recommended: presetRules(['recommended-type-checked']),
    untyped: presetRules(['recommended']),
    strict: presetRules(['strict-type-checked', 'stylistic-type-checked']),
  };

  // Whoever names workloads does not want to wait for the other projects too.
  const onlyWorkloads = flags.workload.length < workloadOption.choices.length;
  const scenarios =
    flags.scenario ??
    scenarioNames.filter((name) => !onlyWorkloads || !['monorepo', 'long-file', 'vue'].includes(name));
  const cases = scenarios.flatMap((scenario) => casesOf(scenario, flags.workload, presets));
  if (cases.length === 0) throw new Error('Nothing to run: these scenarios need the effect workload');

  printSetUp(presets, runCounts);
  const results = await runCases(cases, runCounts);
  printTimes(results, linters);
  printMemory(results, linters);
  printGrowth(results, linters);
  printAgreement(results, linters, flags.show);
  return results.every(({ series }) => [...series.values()].every(({ failure }) => failure === undefined));
});
