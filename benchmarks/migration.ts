import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { atLeast, commandLine, runBenchmark } from './command-line.ts';
import { compareReports, differenceCount, formatAgreement, printDifferences } from './comparison.ts';
import { settle } from './proofs.ts';
import { parseEslintFormat, withoutPluginPrefix } from './linters/eslint-format.ts';
import type { Report } from './linters/linter.ts';
import { outputOf } from './measure.ts';
import { setups, type Setup } from './migration-setups.ts';
import { printTable } from './table.ts';
import { executable, installOnce, scratchFolder, workFolder, writeJson } from './work-folder.ts';

/** Comments are left out, since those in the sources were written for other configs. */
function lint(folder: string, command: readonly string[]): Report[] {
  const json = outputOf([...command, 'src', '--format', 'json', '--no-inline-config'], folder);
  const { reports, failures } = parseEslintFormat(json, { folder, paths: ['src'], files: [] });
  if (failures.length > 0)
    throw new Error(`${command[0]} could not lint all files\n${failures.slice(0, 10).join('\n')}`);
  return reports;
}

function projectFor({ packages: [name, dependencies], fill }: Setup): string {
  const folder = scratchFolder();
  fs.symlinkSync(
    path.join(installOnce(`migration/${name}`, dependencies), 'node_modules'),
    path.join(folder, 'node_modules'),
    'junction',
  );
  writeJson(path.join(folder, 'package.json'), { private: true });
  fill(folder);
  return folder;
}

/** ESLint is slow, so its reports are kept for as long as the setups stay the same. */
function eslintReports(name: string, folder: string): Report[] {
  const digest = createHash('sha1').update(fs.readFileSync(path.join(import.meta.dirname, 'migration-setups.ts')));
  const file = path.join(workFolder, 'reports', `migration-${name}-${digest.digest('hex').slice(0, 8)}.json`);
  if (!fs.existsSync(file))
    writeJson(file, lint(folder, ['node_modules/eslint/bin/eslint.js', ...setups[name]!.eslintArguments]));
  return JSON.parse(fs.readFileSync(file, 'utf8')) as Report[];
}

/** For each rule that the account says still runs, the name that it reports under now. */
function supportedRules(account: string): Map<string, string> {
  const lines = account
    .split('\n\n')
    .filter((group) => /^(?:Native|Run)/.test(group))
    .flatMap((group) => [...group.matchAll(/^ {2}(\S+)(?: → (\S+))?/gm)]);
  return new Map(
    lines.map(([, name = '', successor = name]) => [withoutPluginPrefix(name), withoutPluginPrefix(successor)]),
  );
}

await runBenchmark(async () => {
  const names = Object.keys(setups);
  const flags = commandLine('bench:migration', "Migrates real ESLint configs, and compares our reports with ESLint's.")
    .option('setup', {
      type: 'string',
      array: true,
      choices: names,
      default: names,
      describe: 'The projects to migrate',
    })
    .option('show', {
      type: 'number',
      default: 3,
      coerce: atLeast(0, '--show'),
      describe: 'Differences to print per rule',
    })
    .parseSync();
  let differences = 0;
  const rows: (string | number)[][] = [];
  for (const name of flags.setup) {
    const folder = projectFor(setups[name]!);
    const account = outputOf([executable, 'migrate', '--dry-run'], folder, [0]);
    outputOf([executable, 'migrate'], folder, [0]);
    const supported = supportedRules(account);
    const expected = eslintReports(name, folder)
      .filter((report) => supported.has(report.rule))
      .map((report) => ({ ...report, rule: supported.get(report.rule)! }));
    const comparison = compareReports(expected, lint(folder, [executable, 'check', '--no-cache']));
    const wrong = differenceCount((await settle(comparison, folder)).proven);
    differences += differenceCount(comparison) - wrong;
    console.log(name);
    printDifferences(comparison, folder, flags.show);
    const { matched, missing, extra } = comparison;
    const lines = fs.readFileSync(path.join(folder, 'tslint-ng.config.json'), 'utf8').trim().split('\n').length;
    const enabled = /turns on (\d+)/.exec(account)![1]!;
    rows.push([
      name,
      enabled,
      supported.size,
      lines,
      matched.length,
      missing.length,
      extra.length,
      wrong,
      formatAgreement(comparison),
    ]);
  }
  printTable(
    ['Setup', 'Rules', 'Supported', 'Config lines', 'Matched', 'Missing', 'Extra', 'ESLint proven wrong', 'Agreement'],
    rows,
  );
  return differences === 0;
});
