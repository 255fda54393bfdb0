import { atLeast, commandLine, ruleOption, runBenchmark, workloadOption } from './command-line.ts';
import {
  agreementOf,
  compareReports,
  differenceCount,
  formatAgreement,
  printDifferences,
  splitByRule,
  summarize,
  type Comparison,
} from './comparison.ts';
import { settle } from './proofs.ts';
import { eslintHas } from './linters/eslint.ts';
import { tryLint, withDefaultOptions } from './linters/linter.ts';
import { listRules, tslintNg } from './linters/tslint-ng.ts';
import { recordedReports } from './recorded-reports.ts';
import { printTable } from './table.ts';
import { installWorkload } from './workloads.ts';

const totalTarget = 0.995;
const ruleTarget = 0.97;
/** With fewer reports, a single difference would decide a rule's share. */
const reportsToJudgeRule = 50;
const failuresShown = 20;

function comparableRules(): string[] {
  const names = listRules().map(({ name }) => name);
  const oursAlone = names.filter((name) => !eslintHas(name));
  if (oursAlone.length > 0) console.log(`Not in ESLint, so not compared: ${oursAlone.join(', ')}`);
  return names.filter(eslintHas);
}

function isBelowTarget(rule: Comparison): boolean {
  return rule.matched.length + differenceCount(rule) >= reportsToJudgeRule && agreementOf(rule) < ruleTarget;
}

function combined(comparisons: readonly Comparison[]): Comparison {
  return {
    matched: comparisons.flatMap(({ matched }) => matched),
    missing: comparisons.flatMap(({ missing }) => missing),
    extra: comparisons.flatMap(({ extra }) => extra),
  };
}

await runBenchmark(async () => {
  const flags = commandLine('bench:agreement', "Compares our reports with ESLint's, rule by rule.")
    .option('rule', ruleOption)
    .option('workload', workloadOption)
    .option('show', {
      type: 'number',
      default: 0,
      coerce: atLeast(0, '--show'),
      describe: 'Differences to print per rule and workload',
    })
    .parseSync();
  const names = flags.rule ?? comparableRules();
  const rules = withDefaultOptions(names);

  const comparisons: Comparison[] = [];
  const failures: string[] = [];
  const settled: Comparison[] = [];
  for (const workload of flags.workload) {
    const project = installWorkload(workload);
    const expected = await recordedReports(workload, names);
    const outcome = await tryLint(tslintNg, { project, rules });
    failures.push(...outcome.failures.map((failure) => `${workload}: ${failure}`));
    if (outcome.fileCount === 0) throw new Error(`tslint-ng linted nothing\n${failures.join('\n')}`);

    const { proven, rest: comparison } = await settle(compareReports(expected, outcome.reports), project.folder);
    settled.push(proven);
    comparisons.push(comparison);
    console.log(`${workload}: ${summarize(comparison)} in ${project.folder}`);
    for (const { rule, file, line } of proven.missing)
      console.log(`  ESLint's report is false: ${rule} at ${file}:${line}`);
    for (const { rule, file, line } of proven.extra)
      console.log(`  ESLint lacks a true report: ${rule} at ${file}:${line}`);
    if (flags.show > 0) printDifferences(comparison, project.folder, flags.show);
  }

  const total = combined(comparisons);
  const byRule = splitByRule(total);
  printTable(
    ['Rule', 'Matched', 'Missing', 'Extra', 'Agreement'],
    byRule.map(([name, rule]) => [
      name,
      rule.matched.length,
      rule.missing.length,
      rule.extra.length,
      formatAgreement(rule),
    ]),
  );

  const weak = byRule.filter(([, rule]) => isBelowTarget(rule));
  console.log(`\nTotal: ${summarize(total)}; the target is ${totalTarget * 100}%`);
  console.log(
    `With the differences where ESLint is proven wrong: ${summarize(combined([...comparisons, ...settled]))}`,
  );
  console.log(`Rules compared: ${names.length}, of which ${names.length - byRule.length} reported on neither side`);
  console.log(`Under ${ruleTarget * 100}% with ${reportsToJudgeRule} or more reports: ${weak.length || 'none'}`);
  for (const [name, rule] of weak) console.log(`  ${name}: ${summarize(rule)}`);
  console.log(`Rules that threw, and other failures: ${failures.length || 'none'}`);
  for (const failure of failures.slice(0, Math.max(failuresShown, flags.show)))
    console.log(`  ${failure.slice(0, 4000)}`);
  return agreementOf(total) >= totalTarget && weak.length === 0 && failures.length === 0;
});
