import path from 'node:path';
import { atLeast, commandLine, runBenchmark } from './command-line.ts';
import { openInServer, type EditingSession, type Editor } from './editing.ts';
import { presetRules } from './linters/eslint.ts';
import { printTable } from './table.ts';
import { watchTreeMemory } from './tree-memory.ts';
import { openInEslint } from './warm-eslint.ts';
import { writeJson } from './work-folder.ts';
import { copyWorkload } from './workloads.ts';

const STRETCHES = 10;
/** The share of a warm ESLint's time that an edit may take. */
const TIME_LIMIT = 0.5;
const GROWTH_LIMIT = 1.1;

/** A tenth of the edits. */
interface Stretch {
  milliseconds: number[];
  peakBytes: number | undefined;
}

async function timeEdits(editor: Editor, edits: number): Promise<number[]> {
  const milliseconds: number[] = [];
  while (milliseconds.length < edits) milliseconds.push(await editor.edit());
  return milliseconds;
}

async function editFor(session: EditingSession, edits: number): Promise<Stretch> {
  const stopWatching = watchTreeMemory(session.pid);
  try {
    return { milliseconds: await timeEdits(session, edits), peakBytes: stopWatching() };
  } finally {
    stopWatching();
  }
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)]!;
}

/** The peak of the second half against that of the first. `undefined` unless every stretch was measured. */
function memoryGrowth(stretches: Stretch[]): number | undefined {
  const peaks = stretches.flatMap(({ peakBytes }) => peakBytes ?? []);
  if (peaks.length < STRETCHES) return undefined;
  // The heaps reach their working size in the first stretches, and then rise and fall with each collection.
  return Math.max(...peaks.slice(STRETCHES / 2)) / Math.max(...peaks.slice(0, STRETCHES / 2));
}

function printStretches(stretches: Stretch[]): void {
  const rows = stretches.map(({ milliseconds, peakBytes }, index) => [
    `${index * milliseconds.length + 1} to ${(index + 1) * milliseconds.length}`,
    `${percentile(milliseconds, 0.5).toFixed(0)} ms`,
    `${percentile(milliseconds, 0.95).toFixed(0)} ms`,
    peakBytes === undefined ? 'not measured' : `${(peakBytes / 1e6).toFixed(0)} MB`,
  ]);
  printTable(['Edits', 'Median', '95th percentile', 'Peak memory of all processes'], rows);
}

await runBenchmark(async () => {
  const { file, edits } = commandLine('bench:editor', 'Times the language server on edits to one file of effect.')
    .option('file', { type: 'string', default: 'src/internal/groupBy.ts', describe: 'The file to edit' })
    .option('edits', {
      type: 'number',
      default: 1000,
      coerce: atLeast(STRETCHES, '--edits'),
      describe: 'How many edits',
    })
    .parseSync();
  const { folder } = copyWorkload('effect');
  const rules = presetRules(['recommended-type-checked']);
  const settings = Object.entries(rules).map(([rule, options]) => [rule, ['error', ...options]] as const);
  writeJson(path.join(folder, 'tslint-ng.config.json'), { rules: Object.fromEntries(settings) });

  const stretchLength = Math.ceil(edits / STRETCHES);
  const session = await openInServer(folder, file);
  const stretches: Stretch[] = [];
  try {
    while (stretches.length < STRETCHES) stretches.push(await editFor(session, stretchLength));
  } finally {
    session.close();
  }

  const peer = await openInEslint({ project: { folder, paths: [file], files: [file] }, rules }, file);
  // ESLint's first stretch only warms it up.
  await timeEdits(peer, stretchLength);
  const peerMedian = percentile(await timeEdits(peer, stretchLength), 0.5);

  const times = stretches.flatMap(({ milliseconds }) => milliseconds);
  const median = percentile(times, 0.5);
  const share = median / peerMedian;
  const growth = memoryGrowth(stretches);
  printStretches(stretches);
  printTable(
    [file, 'tslint-ng', 'ESLint'],
    [
      ['Problems', session.problemCount, peer.problemCount],
      [
        'Start to first diagnostics',
        ...[session, peer].map((each) => `${(each.startMilliseconds / 1000).toFixed(2)} s`),
      ],
      ['Edit to diagnostics', ...[median, peerMedian].map((each) => `${each.toFixed(0)} ms`)],
    ],
  );
  console.log(`\nTime of an edit, ours to a warm ESLint's: ${share.toFixed(2)} (limit ${TIME_LIMIT})`);
  console.log(`Peak memory, second half to first: ${growth?.toFixed(2) ?? 'not measured'} (limit ${GROWTH_LIMIT})`);
  return share < TIME_LIMIT && growth !== undefined && growth < GROWTH_LIMIT;
});
