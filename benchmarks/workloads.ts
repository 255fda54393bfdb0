import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { installOnce, scratchFolder, writeJson } from './work-folder.ts';

export const workloadNames = ['rxjs', 'zod', 'effect'] as const;
export type WorkloadName = (typeof workloadNames)[number];

export const workloadVersions: Record<WorkloadName, string> = { rxjs: '7.8.2', zod: '4.1.12', effect: '3.18.4' };

/** A folder to run a linter in, and what to lint there. */
export interface Project {
  folder: string;
  /** The paths given on the command line. */
  paths: string[];
  /** The files that those paths hold, relative to the folder. */
  files: string[];
}

/** Every option whose default differs between TypeScript 6 and 7 is spelled out, so all tools see the same types. */
export const strictOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022', 'dom', 'dom.iterable'],
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

export function projectIn(folder: string, root: string): Project {
  return { folder, paths: [root], files: fastGlob.sync(`${root}/**/*.ts`, { cwd: folder }).sort() };
}

/** The shared copy of a workload. Nothing may write to it. */
export function installWorkload(name: WorkloadName): Project {
  const version = workloadVersions[name];
  // effect uses V8's additions to `Error`, which only Node's types declare.
  const needsNode = name === 'effect';
  const dependencies = { [name]: version, ...(needsNode && { '@types/node': '20.19.43' }) };
  const folder = installOnce(`workloads/${name}-${version}`, dependencies, (draft) => {
    // Linters skip node_modules, so the sources move out of it.
    const published = path.join(draft, 'node_modules', name);
    for (const file of fastGlob.sync('src/**/*.ts', { cwd: published, ignore: ['**/tests/**', '**/benchmarks/**'] })) {
      fs.cpSync(path.join(published, file), path.join(draft, file));
    }
    const compilerOptions = { ...strictOptions, types: needsNode ? ['node'] : [] };
    writeJson(path.join(draft, 'tsconfig.json'), { compilerOptions, include: ['src'] });
  });
  return projectIn(folder, 'src');
}

/** A private copy, for runs that edit files or leave a cache. */
export function copyWorkload(name: WorkloadName): Project {
  const shared = installWorkload(name);
  const folder = scratchFolder();
  // The published package is large, and the sources import only its dependencies.
  const published = path.join(shared.folder, 'node_modules', name);
  fs.cpSync(shared.folder, folder, { recursive: true, filter: (source) => source !== published });
  return { ...shared, folder };
}
