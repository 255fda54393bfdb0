// A shared config brings its plugins along. pnpm shows them only to that package, and not to the project.
import path from 'node:path';
import { dependenciesOf, installedFolder, packageOfSpecifier } from '../base/files/dependencies.ts';
import { anyFileIn } from '../base/files/packages.ts';
import { foldersUpFrom } from '../base/files/paths.ts';
import { resolveModule } from './plugins/evaluate.ts';

/** A package that depends on packages for linting. */
export interface SharedPackage {
  folder: string;
  /** Those of its dependencies that are for linting. */
  lintPackages: string[];
  /** The project's own dependency that leads to it. */
  through: string;
}

export function isLintPackage(name: string): boolean {
  return /[et]slint(?!-ng$)/.test(name);
}

/** Those that the project in a folder depends on, the nearest first. Lazily, since most searches end early. */
export function* sharedPackagesOf(folder: string): Generator<SharedPackage> {
  const queue = foldersUpFrom(folder).flatMap((from) =>
    dependenciesOf(from).map((name) => ({ name, from, through: name })),
  );
  const seen = new Set<string>();
  for (const { name, from, through } of queue) {
    const found = name === 'eslint' ? undefined : installedFolder(name, from);
    if (found === undefined || seen.has(found)) continue;
    seen.add(found);
    const dependencies = dependenciesOf(found);
    const lintPackages = dependencies.filter(isLintPackage);
    if (lintPackages.length === 0) continue;
    yield { folder: found, lintPackages, through };
    queue.push(...dependencies.map((each) => ({ name: each, from: found, through })));
  }
}

/** The nearest shared package that depends on a package, and has it installed. */
export function sharedPackageWith(specifier: string, folder: string): SharedPackage | undefined {
  const name = packageOfSpecifier(specifier);
  for (const shared of sharedPackagesOf(folder)) {
    if (shared.lintPackages.includes(name) && installedFolder(name, shared.folder)) return shared;
  }
  return undefined;
}

/** The file that a plugin's path or package name leads to in the config `from`. */
export async function resolvePluginModule(name: string, from: string): Promise<string | undefined> {
  const file = await resolveModule(name, from);
  if (file !== undefined || !isLintPackage(packageOfSpecifier(name))) return file;
  const shared = sharedPackageWith(name, path.dirname(from));
  return shared && resolveModule(name, anyFileIn(shared.folder));
}
