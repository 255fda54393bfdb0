import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { CONFIG_NAMES } from '../../src/config/finder.ts';
import { createOnce, installOnce, npmInstall, scratchFolder, writeJson } from '../work-folder.ts';
import type { RealProject } from './project.ts';

const NOT_SOURCES = ['**/*.{test,spec}.*', '**/*.d.ts', '**/{__tests__,test}/**'];

/** The shared copy of a project. Its name changes with anything that could change ESLint's reports. */
export function install(name: string, { pnpm, files, sources, eslintArguments }: RealProject): string {
  const digest = createHash('sha1').update(JSON.stringify([pnpm, files, sources, eslintArguments]));
  return createOnce(`real/${name}-${digest.digest('hex').slice(0, 8)}`, (draft) => {
    for (const [file, content] of Object.entries(files)) write(path.join(draft, file), content);
    for (const [folder, source] of Object.entries(sources)) copySources(source, path.join(draft, folder));
    if (pnpm === undefined) npmInstall(draft);
    else pnpmInstall(pnpm, draft);
  });
}

function write(file: string, content: string | object): void {
  if (typeof content !== 'string') return writeJson(file, content);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function copySources(source: string, target: string): void {
  const cwd = scratchFolder();
  execFileSync('tar', ['xzf', execFileSync('npm', ['pack', '--silent', source], { cwd }).toString().trim()], { cwd });
  const published = path.join(cwd, 'package/src');
  for (const file of fastGlob.sync('**/*.{js,jsx,ts,tsx}', { cwd: published, ignore: NOT_SOURCES })) {
    fs.cpSync(path.join(published, file), path.join(target, file));
  }
}

function pnpmInstall(version: string, cwd: string): void {
  const pnpm = path.join(installOnce(`tools/pnpm-${version}`, { pnpm: version }), 'node_modules/pnpm/bin/pnpm.cjs');
  const flags = ['--ignore-scripts', '--no-frozen-lockfile', '--reporter=silent'];
  execFileSync(process.execPath, [pnpm, 'install', ...flags], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** A private copy, without what an earlier run of ours may have left in the shared one. */
export function copyOf(shared: string): string {
  const folder = scratchFolder();
  copyFolder(shared, folder, false);
  return folder;
}

/** Installed files are many and are never written to, so they are linked. */
function copyFolder(from: string, to: string, isInstalled: boolean): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    if (entry.name === '.cache' || CONFIG_NAMES.includes(entry.name)) continue;
    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else if (entry.isDirectory()) copyFolder(source, target, isInstalled || entry.name === 'node_modules');
    else (isInstalled ? fs.linkSync : fs.copyFileSync)(source, target);
  }
}
