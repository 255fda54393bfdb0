// What `import/no-cycle` costs: its share of a typed run, and how its time grows with the number of modules.
import fs from 'node:fs';
import path from 'node:path';
import { atLeast, commandLine, runBenchmark } from './command-line.ts';
import { measure } from './measure.ts';
import { printTable } from './table.ts';
import { executable, scratchFolder, writeJson } from './work-folder.ts';
import { copyWorkload } from './workloads.ts';

const RULE = 'import/no-cycle';
const MOST_SLOWDOWN = 1.1;
const MOST_GROWTH = 11;

interface Setup {
  folder: string;
  config: object;
  /** How many reports of the rule there must be. */
  isRight: (reports: number) => boolean;
}

/** Each module imports the next and two far ones, so that all lie in one tangle and every import is reported. */
function tangleOf(size: number): Setup {
  const folder = scratchFolder();
  writeJson(path.join(folder, 'package.json'), { private: true });
  fs.mkdirSync(path.join(folder, 'src'));
  for (let index = 0; index < size; index++) {
    const steps = [1, 2 + ((index * 7) % (size - 2)), 2 + ((index * 31) % (size - 2))];
    const imports = steps.map((step, at) => `import { value as v${at} } from './m${(index + step) % size}';\n`);
    fs.writeFileSync(
      path.join(folder, `src/m${index}.ts`),
      `${imports.join('')}export const value = () => [v0, v1, v2];\n`,
    );
  }
  return { folder, config: { rules: { [RULE]: 'error' } }, isRight: (reports) => reports === size * 3 };
}

async function secondsOf({ folder, config, isRight }: Setup): Promise<number> {
  writeJson(path.join(folder, 'tslint-ng.config.json'), config);
  const run = await measure({ nodeArguments: [executable, 'check', 'src', '--no-cache', '--format', 'json'] }, folder);
  if (run.status !== 0 && run.status !== 1) throw new Error(`Exit ${run.status}\n${run.stderr}`);
  const files = JSON.parse(run.stdout) as { messages: { ruleId: string | null }[] }[];
  const reports = files.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId === RULE).length;
  if (!isRight(reports)) throw new Error(`${RULE} made ${reports} reports in ${folder}, which cannot be right.`);
  return run.seconds;
}

/** The medians. The two take turns, so that a change in the machine's load reaches both. */
async function compare(setups: [Setup, Setup], runs: number): Promise<number[]> {
  const times: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const [index, setup] of setups.entries()) times[index]!.push(await secondsOf(setup));
  }
  return times.map((each) => each.sort((a, b) => a - b)[runs >> 1]!);
}

await runBenchmark(async () => {
  const { runs } = commandLine('bench:cycles', `Measures what ${RULE} costs.`)
    .option('runs', { type: 'number', default: 3, coerce: atLeast(1, '--runs'), describe: 'Runs for each median' })
    .parseSync();
  const { folder } = copyWorkload('effect');
  // effect has no cycle of its own, and a rule that did nothing must not pass.
  fs.writeFileSync(path.join(folder, 'src/ping.ts'), "import './pong.js';\n");
  fs.writeFileSync(path.join(folder, 'src/pong.ts'), "import './ping.js';\n");
  const typed = { extends: ['recommended-type-checked'] };
  const without: Setup = { folder, config: typed, isRight: (reports) => reports === 0 };
  const withRule: Setup = {
    folder,
    config: { ...typed, rules: { [RULE]: 'error' } },
    isRight: (reports) => reports === 2,
  };
  const results = [
    {
      name: 'A typed run on effect, without and with the rule',
      most: MOST_SLOWDOWN,
      times: await compare([without, withRule], runs),
    },
    {
      name: '1,000 and 10,000 modules',
      most: MOST_GROWTH,
      times: await compare([tangleOf(1000), tangleOf(10_000)], runs),
    },
  ].map((result) => ({ ...result, ratio: result.times[1]! / result.times[0]! }));
  printTable(
    ['Comparison', 'First', 'Second', 'Ratio', 'At most'],
    results.map(({ name, times, ratio, most }) => [
      name,
      ...times.map((each) => `${each.toFixed(2)} s`),
      ratio.toFixed(2),
      most,
    ]),
  );
  return results.every(({ ratio, most }) => ratio <= most);
});
