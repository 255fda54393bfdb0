import fs from 'node:fs';
import fastGlob from 'fast-glob';
import { outputOf } from '../measure.ts';
import { executable } from '../work-folder.ts';
import type { Project } from '../workloads.ts';
import { copyOf, install } from './install.ts';
import type { RealProject } from './project.ts';

/** A private copy of a project, with the configs of both linters. */
export interface Migrated extends Project {
  /** The copy that it was made from. */
  shared: string;
  /** Node's arguments for each command, to be followed by flags and paths. */
  migrate: string[];
  eslint: string[];
  ours: string[];
}

export function migrated(name: string, project: RealProject): Migrated {
  const shared = install(name, project);
  const migrate = [executable, 'migrate', ...(project.migrateArguments ?? [])];
  const first = copyOf(shared);
  outputOf(migrate, first, [0]);
  // What was written must work in another folder too.
  const folder = `${first}-moved`;
  fs.renameSync(first, folder);
  const paths = Object.keys(project.sources);
  const files = paths.flatMap((each) => fastGlob.sync(`${each}/**`, { cwd: folder })).sort();
  const eslint = ['node_modules/eslint/bin/eslint.js', ...(project.eslintArguments ?? []), '--format', 'json'];
  return { folder, paths, files, shared, migrate, eslint, ours: [executable, 'check', '--format', 'json'] };
}
