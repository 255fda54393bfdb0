// Migrates a TSLint config on real source, and compares our reports with TSLint's, line by line.
import fs from 'node:fs';
import path from 'node:path';
import { counterpartOf } from '../src/rule/tslint-names.ts';
import { commandLine, runBenchmark, workloadOption } from './command-line.ts';
import { surplus } from './comparison.ts';
import { outputOf } from './measure.ts';
import { printTable } from './table.ts';
import { executable, installOnce, scratchFolder, writeJson } from './work-folder.ts';
import { copyWorkload, type WorkloadName } from './workloads.ts';

const PEER = { tslint: '6.1.3', typescript: '6.0.3' };

/** Places, as `file:line`, by TSLint's name for the rule. */
type Reports = Map<string, string[]>;

interface TslintFailure {
  name: string;
  ruleName: string;
  startPosition: { line: number };
}

interface OurFile {
  filePath: string;
  messages: { ruleId: string | null; line: number }[];
}

/** The names in the account, each with its heading. */
function fatesIn(account: string): Map<string, string> {
  const groups = [...account.matchAll(/^(\w.*) \(\d+\):\n((?: {2}.*\n)+)/gm)];
  return new Map(
    groups.flatMap(([, heading, lines]) => lines!.match(/(?<=^ {2})\S+/gm)!.map((name) => [name, heading!])),
  );
}

function tslintReports(peer: string, folder: string): Reports {
  const out = path.join(scratchFolder(), 'tslint.json');
  const args = ['--project', 'tsconfig.json', '--format', 'json', '--out', out, '--force'];
  outputOf([path.join(peer, 'node_modules/tslint/bin/tslint'), ...args], folder, [0]);
  const reports: Reports = new Map();
  for (const { name, ruleName, startPosition } of JSON.parse(fs.readFileSync(out, 'utf8')) as TslintFailure[]) {
    reports.set(ruleName, [
      ...(reports.get(ruleName) ?? []),
      `${path.resolve(folder, name)}:${startPosition.line + 1}`,
    ]);
  }
  return reports;
}

function compare(workload: WorkloadName, preset: string): boolean {
  const peer = installOnce(`peers/tslint-${PEER.tslint}-typescript-${PEER.typescript}`, PEER);
  const { folder, paths } = copyWorkload(workload);
  fs.symlinkSync(path.join(peer, 'node_modules/tslint'), path.join(folder, 'node_modules/tslint'), 'junction');
  writeJson(path.join(folder, 'tslint.json'), { extends: preset });
  const theirs = tslintReports(peer, folder);

  const fates = fatesIn(outputOf([executable, 'migrate', '--dry-run'], folder, [0]));
  outputOf([executable, 'migrate'], folder, [0]);
  const files = JSON.parse(outputOf([executable, 'check', '--format', 'json', ...paths], folder)) as OurFile[];

  const rows = new Map<string, [rules: number, reports: number, missing: number, extra: number]>();
  for (const [name, fate] of fates) {
    const id = fate === 'Native' ? counterpartOf(name) : `tslint/${name}`;
    const ours = files.flatMap(({ filePath, messages }) =>
      messages.filter(({ ruleId }) => ruleId === id).map(({ line }) => `${filePath}:${line}`),
    );
    const expected = theirs.get(name) ?? [];
    const isSupported = fate === 'Native' || fate.includes('bridge');
    const [missing, extra] = isSupported ? [surplus(expected, ours), surplus(ours, expected)] : [[], []];
    for (const place of missing) console.log(`Only TSLint: ${name} ${path.relative(folder, place)}`);
    for (const place of extra) console.log(`Only tslint-ng: ${name} ${path.relative(folder, place)}`);
    const [rules, reports, allMissing, allExtra] = rows.get(fate) ?? [0, 0, 0, 0];
    rows.set(fate, [rules + 1, reports + expected.length, allMissing + missing.length, allExtra + extra.length]);
  }
  const unaccounted = [...theirs.keys()].filter((name) => !fates.has(name));
  for (const name of unaccounted) console.log(`Not in the account: ${name}`);
  printTable(
    [`${preset} on ${workload}`, 'Rules', "TSLint's reports", 'Missing', 'Extra'],
    [...rows].map(([fate, figures]) => [fate, ...figures]),
  );
  return unaccounted.length === 0 && [...rows.values()].every(([, , missing, extra]) => missing + extra === 0);
}

await runBenchmark(async () => {
  const { workload, preset } = await commandLine('bench:tslint', "Compares a migrated config's reports with TSLint's.")
    .option('workload', workloadOption)
    .option('preset', { type: 'string', default: 'tslint:recommended', describe: 'What tslint.json extends' })
    .parse();
  return workload.map((name) => compare(name, preset)).every(Boolean);
});
