// Projects for the files that no tsconfig includes. Their tsconfigs exist in memory only.
import path from 'node:path';
import type { RawOptions } from '../../syntax/compiler-options.ts';
import { Project } from './project.ts';

export const DEFAULT_OPTIONS: RawOptions = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  jsx: 'preserve',
  types: ['*'],
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

/** With these, any source file can join a Program. `rootDir` stays, since it leads imports from `outDir` to sources. */
const ADMITS_ALL = { allowJs: true, noEmit: true, composite: false };

export function projectWithoutTsconfig(folder: string, files: readonly string[]): Project {
  return new Project({
    file: path.join(folder, 'tslint-ng.tsconfig.json'),
    origin: undefined,
    options: { ...DEFAULT_OPTIONS, ...ADMITS_ALL },
    roots: () => files,
    references: () => [],
  });
}

/** It holds the lender's files too, since those may declare globals. */
export function projectBeside({ file, source }: Project, files: readonly string[]): Project {
  return new Project({
    ...source,
    file: `${file}.tslint-ng.json`,
    options: { jsx: 'preserve', ...source.options, ...ADMITS_ALL },
    roots: () => [...new Set([...source.roots(), ...files])],
  });
}
