import { atLeast, commandLine, messageOf, runBenchmark } from '../command-line.ts';
import { agreementOf, formatAgreement, printDifferences } from '../comparison.ts';
import { printTable } from '../table.ts';
import { agreementOn } from './agreement.ts';
import { migrated, type Migrated } from './migrated.ts';
import { LEAST_AGREEMENT, targets, type ScenarioName } from './project.ts';
import { projects } from './projects/all.ts';
import { Timer } from './timing.ts';

type Row = (string | number)[];

const MISSED = 'MISSED';
const verdict = (isReached: boolean): string => (isReached ? 'reached' : MISSED);

function agreementRow(name: string, project: Migrated, shown: number): Row {
  const { failures, ...comparison } = agreementOn(project);
  console.log(`${name}: installed in ${project.shared}`);
  for (const failure of failures.slice(0, shown)) console.log(`  failed: ${failure.slice(0, 300)}`);
  printDifferences(comparison, project.folder, shown);
  const counts = [comparison.matched, comparison.missing, comparison.extra, failures].map(({ length }) => length);
  const isReached = failures.length === 0 && agreementOf(comparison) >= LEAST_AGREEMENT;
  return [name, project.files.length, ...counts, formatAgreement(comparison), verdict(isReached)];
}

async function timeRow(name: string, scenario: ScenarioName, timer: Timer): Promise<Row> {
  const target = projects[name]!.targets?.[scenario] ?? targets[scenario];
  try {
    const { ours, eslint, eslintCached } = await timer.time(scenario);
    const seconds = [ours, eslint, eslintCached].map((each) => (each === undefined ? '' : `${each.toFixed(2)} s`));
    const speed = eslint / ours;
    return [name, scenario, ...seconds, `${speed.toFixed(2)}×`, `${target}×`, verdict(speed >= target)];
  } catch (error) {
    console.error(`${name}, ${scenario}: ${messageOf(error)}`);
    return [name, scenario, '', '', '', 'failed', `${target}×`, MISSED];
  }
}

function tryToMigrate(name: string): Migrated | undefined {
  try {
    return migrated(name, projects[name]!);
  } catch (error) {
    console.error(`${name}: ${messageOf(error)}`);
    return undefined;
  }
}

await runBenchmark(async () => {
  const names = Object.keys(projects);
  const runnable = names.filter(
    (name) => Number.parseInt(process.versions.node, 10) >= (projects[name]!.leastNode ?? 0),
  );
  const scenarios = ['agreement', ...(Object.keys(targets) as ScenarioName[])] as const;
  const flags = commandLine('bench:real', "Migrates real ESLint configs, and compares reports and times with ESLint's.")
    .option('project', { type: 'string', array: true, choices: names, default: runnable, describe: 'The projects' })
    .option('scenario', { array: true, choices: scenarios, default: [...scenarios], describe: 'What to compare' })
    .option('runs', { type: 'number', default: 3, coerce: atLeast(1, '--runs'), describe: 'Runs for each median' })
    .option('show', { type: 'number', default: 3, coerce: atLeast(0, '--show'), describe: 'Differences per rule' })
    .parseSync();
  const agreements: Row[] = [];
  const times: Row[] = [];
  for (const name of flags.project) {
    const project = tryToMigrate(name);
    if (!project) {
      agreements.push([name, '', '', '', '', '', 'failed', MISSED]);
      continue;
    }
    const timer = new Timer(project, flags.runs);
    // In this order, since the last one edits a file.
    for (const scenario of scenarios.filter((each) => flags.scenario.includes(each))) {
      if (scenario === 'agreement') agreements.push(agreementRow(name, project, flags.show));
      else times.push(await timeRow(name, scenario, timer));
    }
  }
  if (agreements.length > 0) {
    printTable(['Project', 'Files', 'Matched', 'Missing', 'Extra', 'Failures', 'Agreement', 'Target'], agreements);
  }
  if (times.length > 0) {
    printTable(['Project', 'Scenario', 'Ours', 'ESLint', 'Stale --cache', 'Speed', 'Least', 'Target'], times, 2);
  }
  return [...agreements, ...times].every((row) => row.at(-1) !== MISSED);
});
