// Whether time grows no faster than the input, for inputs that once made it grow with their square.
import fs from 'node:fs';
import path from 'node:path';
import { MAX_FILE_BYTES } from '../src/base/limits.ts';
import { measure, type Cost } from './measure.ts';
import { printTable } from './table.ts';
import { executable, scratchFolder, writeJson } from './work-folder.ts';

interface Input {
  name: string;
  size: number;
  write(folder: string, size: number): void;
}

const FACTOR = 10;
const CONFIG = 'tslint-ng.config.json';
const RULES = { 'no-debugger': 'error' };

function writeSources(folder: string, size: number): string[] {
  fs.mkdirSync(path.join(folder, 'src'));
  const names = Array.from({ length: size }, (_, index) => `src/file${index}.ts`);
  for (const name of names) fs.writeFileSync(path.join(folder, name), 'debugger;\n');
  return names;
}

function overrides(globOf: (name: string) => string): Input['write'] {
  return (folder, size) => {
    const own = writeSources(folder, size).map((name) => ({ files: [globOf(name)], rules: { 'no-debugger': 'off' } }));
    writeJson(path.join(folder, CONFIG), { rules: { ...RULES, 'no-var': 'error' }, overrides: own });
  };
}

function repeated(text: string): Input['write'] {
  return (folder, size) => {
    writeJson(path.join(folder, CONFIG), { rules: RULES });
    fs.writeFileSync(path.join(folder, 'a.ts'), text.repeat(size));
  };
}

const INPUTS: Input[] = [
  { name: 'Files, each with an override by path', size: 250, write: overrides((name) => name) },
  {
    name: 'Files, each with an override by glob',
    size: 250,
    write: overrides((name) => `**/${path.basename(name, '.ts')}.{ts,tsx}`),
  },
  {
    name: 'Files, each named in `ignores`',
    size: 250,
    write: (folder, size) =>
      writeJson(path.join(folder, CONFIG), { rules: RULES, ignores: writeSources(folder, size) }),
  },
  {
    name: 'Pairs of disable and enable comments',
    size: 3500,
    write: repeated('/* eslint-disable no-debugger */\ndebugger;\n/* eslint-enable no-debugger */\n'),
  },
  { name: 'Comments that disable a line', size: 3500, write: repeated('debugger; // eslint-disable-line\n') },
];

function costOf(input: Input, size: number): Promise<Cost> {
  const folder = scratchFolder();
  input.write(folder, size);
  return checkIn(folder);
}

async function checkIn(folder: string): Promise<Cost> {
  const run = await measure({ nodeArguments: [executable, 'check', '--max-warnings', '0'] }, folder);
  // Each input is clean only if its overrides or comments took effect.
  if (run.status !== 0) throw new Error(`Exit ${run.status}\n${run.stdout.slice(0, 500)}${run.stderr}`);
  return run;
}

const rows: (string | number)[][] = [];
for (const input of INPUTS) {
  const [small, large] = [await costOf(input, input.size), await costOf(input, input.size * FACTOR)];
  const ratio = large.seconds / small.seconds;
  if (ratio > FACTOR) process.exitCode = 1;
  rows.push([
    input.name,
    input.size,
    `${small.seconds.toFixed(1)} s`,
    `${large.seconds.toFixed(1)} s`,
    ratio.toFixed(1),
  ]);
}
printTable(['Input', 'Size', 'Time', `At ${FACTOR} times the size`, 'Ratio'], rows);

/** Short tokens make the most nodes for a file's size. */
async function costOfDataFile(): Promise<Cost> {
  const folder = scratchFolder();
  const row = "  { id: 100000, name: 'row', on: true },\n";
  const text = `export const rows = [\n${row.repeat(MAX_FILE_BYTES / row.length - 1)}];\n`;
  fs.writeFileSync(path.join(folder, 'rows.ts'), text);
  return checkIn(folder);
}

const { peakBytes } = await costOfDataFile();
if (peakBytes) console.log(`\nA data file at the size limit needs ${(peakBytes / 2 ** 30).toFixed(1)} GB.`);
