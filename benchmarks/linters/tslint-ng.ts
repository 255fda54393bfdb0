import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { executable, scratchFolder, writeJson } from '../work-folder.ts';
import { parseEslintFormat } from './eslint-format.ts';
import type { Job, Linter, RuleSet } from './linter.ts';

export interface ListedRule {
  name: string;
  fixable?: boolean;
}

export function listRules(): ListedRule[] {
  const json = execFileSync(process.execPath, [executable, 'rules', '--format', 'json'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(json) as ListedRule[];
}

// A config keeps its path from run to run, as a user's does, or the cache might rightly miss.
const configFiles = new WeakMap<RuleSet, string>();

function configFor(rules: RuleSet): string {
  let file = configFiles.get(rules);
  if (file === undefined) {
    file = path.join(scratchFolder(), 'tslint-ng.config.json');
    const settings = Object.entries(rules).map(([rule, options]) => [rule, ['error', ...options]] as const);
    writeJson(file, { rules: Object.fromEntries(settings) });
    configFiles.set(rules, file);
  }
  return file;
}

export function checkArguments({ project, rules, fix, cache, threads, staged }: Job): string[] {
  return [
    ...['check', ...project.paths],
    ...['--config', configFor(rules), '--format', 'json', '--no-inline-config'],
    cache ? '--cache' : '--no-cache',
    ...(threads === undefined ? [] : ['--threads', String(threads)]),
    ...(fix ? ['--fix'] : []),
    ...(staged ? ['--staged'] : []),
  ];
}

export const tslintNg: Linter = {
  name: 'tslint-ng',
  isOurs: true,
  prepare: (job) => ({ nodeArguments: [executable, ...checkArguments(job)] }),
  parse: parseEslintFormat,
};
