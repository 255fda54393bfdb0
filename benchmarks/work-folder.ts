import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** The checkout under test. */
export const checkout: string = path.resolve(import.meta.dirname, '..');

export const executable: string = path.join(checkout, 'bin/tslint-ng.js');

/** Outside the checkout, so that its configs and ignore files do not apply. Several checkouts may share it. */
export const workFolder: string = path.resolve(
  process.env['TSLINT_NG_BENCH_DIR'] ?? path.join(os.tmpdir(), 'tslint-ng-bench'),
);

export function writeJson(file: string, value: unknown): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, JSON.stringify(value, null, 2) + '\n');
}

let scratchRoot: string | undefined;

/** A new folder that only this process uses, removed when it exits. */
export function scratchFolder(): string {
  if (scratchRoot === undefined) {
    fs.mkdirSync(path.join(workFolder, 'scratch'), { recursive: true });
    // Linters report real paths, and the system's temporary folder may be a link.
    const root = fs.realpathSync(fs.mkdtempSync(path.join(workFolder, 'scratch', 'run-')));
    process.on('exit', () => fs.rmSync(root, { recursive: true, force: true }));
    process.on('SIGINT', () => process.exit(130));
    process.on('SIGTERM', () => process.exit(143));
    scratchRoot = root;
  }
  return fs.mkdtempSync(scratchRoot + path.sep);
}

/** Fills a folder on first use. It appears by one rename, so a concurrent run never sees half of it. */
export function createOnce(name: string, fill: (draft: string) => void): string {
  const folder = path.join(workFolder, name);
  if (!fs.existsSync(folder)) {
    console.error(`Installing ${name} in ${workFolder}`);
    const draft = scratchFolder();
    fill(draft);
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    try {
      fs.renameSync(draft, folder);
    } catch (error) {
      if (!fs.existsSync(folder)) throw error;
    }
  }
  return fs.realpathSync(folder);
}

export function npmInstall(cwd: string): void {
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Installs packages on first use. */
export function installOnce(
  name: string,
  dependencies: Record<string, string>,
  finish?: (folder: string) => void,
): string {
  return createOnce(name, (draft) => {
    writeJson(path.join(draft, 'package.json'), { private: true, type: 'module', dependencies });
    npmInstall(draft);
    finish?.(draft);
  });
}
