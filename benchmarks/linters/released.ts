import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { checkout, createOnce, scratchFolder } from '../work-folder.ts';
import { parseEslintFormat } from './eslint-format.ts';
import type { Linter } from './linter.ts';
import { checkArguments } from './tslint-ng.ts';

export const releasedCommit = '2a8ed76';

function build(folder: string): void {
  const archive = path.join(folder, 'source.tar');
  const run = (cwd: string, command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  try {
    run(checkout, 'git', 'archive', '--output', archive, releasedCommit);
  } catch (cause) {
    throw new Error(`This clone lacks ${releasedCommit}. Fetch its history, or choose others with --tool.`, { cause });
  }
  run(folder, 'tar', '-xf', archive);
  fs.rmSync(archive);
  run(folder, 'npm', 'ci', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error');
  run(folder, 'npm', 'run', 'build');
}

/** The two builds lint the same folder, and must not write over each other's cache. */
const caches = new Map<string, string>();

/** tslint-ng as it was released, so that a ratio against it comes from one run. */
export const released: Linter = {
  name: 'released',
  isOurs: true,
  prepare(job) {
    const executable = path.join(createOnce(`releases/${releasedCommit}`, build), 'bin/tslint-ng.js');
    const { folder } = job.project;
    if (job.cache && !caches.has(folder)) caches.set(folder, scratchFolder());
    const location = job.cache ? ['--cache-location', caches.get(folder)!] : [];
    return { nodeArguments: [executable, ...checkArguments(job), ...location] };
  },
  parse: parseEslintFormat,
};
