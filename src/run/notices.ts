import { isBuiltin } from 'node:module';
import path from 'node:path';
import { attempt } from '../base/errors.ts';
import { statOf } from '../base/files/folders.ts';
import { packageFoldersFor, packageNameIn } from '../base/files/packages.ts';
import { shownFiles } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import { ask, installedFilesAround } from '../base/pnp/installed-files.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { isComponent } from '../syntax/embedded/language.ts';
import { holdsTypeScript } from '../syntax/source-kinds.ts';

/** One notice for each thing that could not be linted or typed, however many files it concerns. */
export function noticesAbout(outcomes: readonly Outcome[]): string[] {
  const files = new Map<string, string[]>();
  for (const { path: file, result } of outcomes) {
    for (const notice of result.notices ?? []) memoized(files, notice, () => []).push(file);
  }
  return [...[...files].map(([notice, own]) => `${shownFiles(own)}: ${notice}`), ...unresolvedImportNotices(outcomes)];
}

function unresolvedImportNotices(outcomes: readonly Outcome[]): string[] {
  const importers = new Map<string, { specifier: string; files: string[] }>();
  for (const { path: file, result } of outcomes) {
    for (const specifier of result.unresolvedImports ?? []) {
      const module = specifier.startsWith('.') ? path.resolve(path.dirname(file), specifier) : specifier;
      memoized(importers, module, () => ({ specifier, files: [] })).files.push(file);
    }
  }
  return [...importers.values()].map(({ specifier, files }) => {
    return `The import "${specifier}" in ${shownFiles(files)} has no types, so rules see \`any\`. ${likelyCause(specifier, files[0]!)}`;
  });
}

function likelyCause(specifier: string, importer: string): string {
  const folder = path.dirname(importer);
  if (specifier.startsWith('.')) {
    const target = path.resolve(folder, specifier);
    const found = ['', '.ts', '.tsx', '.js', '/index.ts', '/index.js'].find((end) => statOf(target + end)?.isFile());
    if (found === undefined) return 'The file was not found. Is the path wrong, or the file yet to be generated?';
    if (/\.[cm]?jsx?$/.test(target + found) || (isComponent(target) && !holdsTypeScript(target)))
      return 'It is JavaScript: set `allowJs` in the tsconfig, or add a declaration file.';
    if (/\.[cm]?tsx?$/.test(target + found))
      return 'It is no module, or `moduleResolution` wants its extension spelled out.';
    if (target.endsWith('.json')) return 'Set `resolveJsonModule` in the tsconfig.';
    return 'No `declare module` describes such files.';
  }
  if (isBuiltin(specifier)) return 'Install @types/node, and list "node" in the `types` of the tsconfig.';
  if (/^(?:@\/|[~#$/])/.test(specifier)) return 'It looks like an alias that the `paths` of the tsconfig do not map.';
  const name = packageNameIn(specifier);
  const installed = attempt(() => installedFilesAround(folder));
  if (!packageFoldersFor(name, folder).some((place) => ask('presence', place, installed))) {
    return `The package ${name} is not installed, or it is an alias that the \`paths\` of the tsconfig do not map.`;
  }
  return `The package ${name} is installed, but has no types for this path. Install its @types package, or build it.`;
}
