import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { commandLine, runBenchmark } from './command-line.ts';
import { surplus } from './comparison.ts';
import { installPlugins, suiteNames, suites, type Suite } from './eslint-suites.ts';
import { listRules } from './linters/tslint-ng.ts';
import { printTable } from './table.ts';
import { executable, scratchFolder, writeJson } from './work-folder.ts';

interface Message {
  ruleId: string | null;
  message: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  fix?: object;
  suggestions?: { desc: string; fix: object }[];
}

type Report = { filePath: string; messages: Message[] }[];

const differencesShown = 5;

/** Each rule of the suite that needs no options. */
function rulesOf({ prefix, plugin, skipped = [] }: Suite, folder: string): Record<string, string> {
  const require = createRequire(path.join(folder, 'package.json'));
  let names: string[];
  if (plugin) {
    // In plain Node, since the loader of this script breaks some ES modules.
    const script = 'const plugin = require(process.argv[1]); Object.keys((plugin.default ?? plugin).rules).join()';
    names = execFileSync(process.execPath, ['-p', script, plugin], { cwd: folder, encoding: 'utf8' }).trim().split(',');
  } else {
    const { builtinRules } = require('eslint/use-at-your-own-risk') as { builtinRules: Map<string, unknown> };
    const ours = new Set(listRules().map(({ name }) => name));
    names = [...builtinRules.keys()].filter((name) => !ours.has(name));
  }
  const ids = names.filter((name) => !skipped.includes(name)).map((name) => (plugin ? `${prefix}/${name}` : name));
  return Object.fromEntries(ids.map((id) => [id, 'error']));
}

function lint(command: string[], { sources }: Suite, folder: string): Report {
  const file = path.join(scratchFolder(), 'report.json');
  const flags = ['--format', 'json', '--output-file', file, '--no-inline-config'];
  const { stderr } = spawnSync(process.execPath, [...command, ...flags, ...sources], { cwd: folder, encoding: 'utf8' });
  if (!fs.existsSync(file)) throw new Error(`${command[0]} failed:\n${stderr}`);
  return JSON.parse(fs.readFileSync(file, 'utf8')) as Report;
}

function lintWithEslint(suite: Suite, rules: object, folder: string): Report {
  const { prefix, plugin, settings = {}, isTyped = false } = suite;
  const config = path.join(scratchFolder(), 'eslint.config.cjs');
  const text = `const load = require('module').createRequire(${JSON.stringify(path.join(folder, 'package.json'))});
    const plugin = ${plugin ? `load(${JSON.stringify(plugin)})` : '{}'};
    module.exports = [{
      files: ['**/*.{js,ts,tsx}'],
      plugins: { ${JSON.stringify(prefix)}: plugin.default ?? plugin },
      languageOptions: {
        parser: load('typescript-eslint').parser,
        parserOptions: { ecmaFeatures: { jsx: true }, projectService: ${isTyped}, tsconfigRootDir: process.cwd() },
      },
      settings: ${JSON.stringify(settings)},
      rules: ${JSON.stringify(rules)},
    }];`;
  // The sources and the versions are pinned, so the same config gives the same report.
  const stored = path.join(
    folder,
    `report-${createHash('sha1')
      .update(text + suite.sources.join())
      .digest('hex')}.json`,
  );
  if (!fs.existsSync(stored)) {
    fs.writeFileSync(config, text);
    const report = lint(['node_modules/eslint/bin/eslint.js', '--config', config], suite, folder);
    fs.writeFileSync(stored, JSON.stringify(report.map(({ filePath, messages }) => ({ filePath, messages }))));
  }
  return JSON.parse(fs.readFileSync(stored, 'utf8')) as Report;
}

function lintWithUs(suite: Suite, rules: object, folder: string): Report {
  const { prefix, plugin, settings } = suite;
  // Packages are resolved from the config's folder.
  const config = path.join(folder, `config-${process.pid}.json`);
  writeJson(config, { plugins: plugin && { [prefix]: plugin }, settings, rules });
  try {
    return lint([executable, 'check', '--no-cache', '--config', config], suite, folder);
  } finally {
    fs.rmSync(config);
  }
}

/** One line for each report, with its place, text, fix and suggestions. */
function linesOf(report: Report, folder: string): string[] {
  return report.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId, message, line, column, endLine = line, endColumn = column, fix, suggestions = [] }) => {
      const place = `${path.relative(folder, filePath)}:${line}:${column}-${endLine}:${endColumn}`;
      const edits = [fix ?? null, ...suggestions.map((each) => [each.desc, each.fix])];
      return `${place} ${ruleId} ${JSON.stringify([message, ...edits])}`;
    }),
  );
}

await runBenchmark(() => {
  const flags = commandLine(
    'bench:plugins',
    "Runs ESLint's plugins under ESLint and under us, and compares all reports.",
  )
    .option('suite', { type: 'string', array: true, choices: suiteNames, default: suiteNames })
    .parseSync();
  const folder = installPlugins();
  let differences = 0;
  const rows = flags.suite.map((name) => {
    const suite = suites[name]!;
    const rules = rulesOf(suite, folder);
    const report = lintWithEslint(suite, rules, folder);
    const [expected, actual] = [linesOf(report, folder), linesOf(lintWithUs(suite, rules, folder), folder)];
    const [missing, extra] = [surplus(expected, actual), surplus(actual, expected)];
    for (const line of missing.slice(0, differencesShown)) console.log(`Missing: ${line.slice(0, 400)}`);
    for (const line of extra.slice(0, differencesShown)) console.log(`Extra:   ${line.slice(0, 400)}`);
    differences += missing.length + extra.length;
    const messages = report.flatMap((file) => file.messages);
    const reporting = new Set(messages.map(({ ruleId }) => ruleId)).size;
    const edits = messages.filter(({ fix, suggestions }) => fix ?? suggestions).length;
    const counts = [expected.length, edits, missing.length, extra.length];
    return [name, report.length, Object.keys(rules).length, reporting, ...counts];
  });
  printTable(['Suite', 'Files', 'Rules', 'That report', "ESLint's reports", 'With edits', 'Missing', 'Extra'], rows);
  return Promise.resolve(differences === 0);
});
