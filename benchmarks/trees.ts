// Proves that the tree converted from the checker's equals typescript-estree's, and that no error gets lost.
import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { CheckerProcess } from '../src/compiler/protocol/checker-process.ts';
import { defaultSourceType, type SourceType } from '../src/syntax/source-kinds.ts';
import { atLeast, commandLine, runBenchmark, workloadOption } from './command-line.ts';
import { printTable } from './table.ts';
import { compareTrees, type Sample, type Verdict } from './trees/comparison.ts';
import { generated, mutated, seeded } from './trees/samples.ts';
import { installOnce } from './work-folder.ts';
import { installWorkload } from './workloads.ts';

/** Packages that publish their source: JSX, TSX, and JavaScript with types in JSDoc. */
const PUBLISHED = { 'react-dates': '21.8.0', '@tanstack/react-router': '1.120.5', svelte: '5.20.0' };

const SETS = ['workloads', 'published', 'cases', 'generated', 'mutated'] as const;
const OUTCOMES: Verdict['outcome'][] = ['equal', 'rejected', 'declined', 'different'];

function filesIn(folder: string, pattern: string): Sample[] {
  return fastGlob
    .sync(pattern, { cwd: folder, absolute: true })
    .sort()
    .map((file) => ({
      path: file,
      text: fs.readFileSync(file, 'utf8').replace(/^\ufeff/, ''),
      sourceType: defaultSourceType(file),
    }));
}

function casesIn(folder: string | undefined): Sample[] {
  const lines = folder === undefined ? [] : filesIn(folder, '**/*.jsonl').flatMap(({ text }) => text.split('\n'));
  return lines.filter(Boolean).map((line) => {
    const { ext, code, sourceType } = JSON.parse(line) as { ext: string; code: string; sourceType?: SourceType };
    return { path: `case.${ext}`, text: code.replace(/^\ufeff/, ''), sourceType };
  });
}

await runBenchmark(async () => {
  const options = await commandLine('bench:trees', "Compares our converter's trees with typescript-estree's.")
    .option('set', { type: 'string', array: true, choices: SETS, default: SETS, describe: 'What to compare on' })
    .option('workload', workloadOption)
    .option('cases', { type: 'string', describe: 'A folder of conformance cases, as .jsonl files' })
    .option('count', { type: 'number', default: 100_000, coerce: atLeast(1, '--count'), describe: 'Seeded programs' })
    .option('seed', { type: 'number', default: 1 })
    .option('show', {
      type: 'string',
      array: true,
      choices: OUTCOMES,
      default: ['different'],
      describe: 'The outcomes to print',
    })
    .parse();
  const random = seeded(options.seed);
  const cases = casesIn(options.cases);
  const toMutate = (): Sample => (cases.length > 0 && random(2) ? cases[random(cases.length)]! : generated(random));
  const samplesOf: Record<string, () => Sample[]> = {
    workloads: () => options.workload.flatMap((name) => filesIn(installWorkload(name).folder, 'src/**/*.ts')),
    published: () =>
      Object.entries(PUBLISHED).flatMap(([name, version]) => {
        const folder = installOnce(`published/${path.basename(name)}-${version}`, { [name]: version });
        return filesIn(path.join(folder, 'node_modules', name), 'src/**/*.{js,jsx,ts,tsx}');
      }),
    cases: () => cases,
    generated: () => Array.from({ length: options.count }, () => generated(random)),
    mutated: () => Array.from({ length: options.count }, () => mutated(toMutate(), random)),
  };

  const checker = new CheckerProcess(process.cwd());
  const rows: string[][] = [];
  let isEqual = true;
  for (const set of options.set) {
    const counts = { equal: 0, rejected: 0, declined: 0, different: 0, nodes: 0 };
    for await (const [sample, { outcome, detail = outcome, nodes = [] }] of compareTrees(checker, samplesOf[set]!())) {
      counts[outcome]++;
      counts.nodes += nodes.length;
      const code = sample.text.length < 400 ? JSON.stringify(sample.text) : '';
      if (options.show.includes(outcome)) console.log(`${detail} | ${sample.path} ${sample.sourceType ?? ''} ${code}`);
    }
    isEqual &&= counts.different === 0;
    rows.push([set, ...Object.values(counts).map(String)]);
  }
  printTable(['Set', 'Equal', 'Rejected by both', 'Left to typescript-estree', 'Different', 'Equal nodes'], rows);
  return isEqual;
});
