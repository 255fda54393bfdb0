// Which of a project's packages for linting the new configs still need.
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import { dependenciesOf, installedFolder, packageOfSpecifier } from '../../base/files/dependencies.ts';
import { readManifest, readText } from '../../base/files/json.ts';
import { IMPORT } from '../../base/files/packages.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { isLintPackage, sharedPackageWith } from '../../config/shared-packages.ts';
import { pluginSources, type Migration } from './model.ts';

export interface PackageVerdicts {
  removable: string[];
  needed: string[];
}

/** `folders` have the manifests to judge. The packages that lie in them are the project's own, and are not judged. */
export function judgePackages(migrations: readonly Migration[], folders: readonly string[]): PackageVerdicts {
  const declared = new Map(folders.flatMap((folder) => dependenciesOf(folder).map((name) => [name, folder] as const)));
  const folderOf = (name: string): string | undefined => installedFolder(name, declared.get(name)!);
  const judged = [...declared.keys()].filter((name) => !folders.includes(folderOf(name) ?? ''));
  const needed = new Set(migrations.flatMap((migration) => neededBy(migration, judged.filter(isLintPackage))));
  // A plugin's peers, such as ESLint itself, are for the project to install.
  for (const name of needed) {
    const folder = judged.includes(name) ? folderOf(name) : undefined;
    const peers = folder === undefined ? [] : peersOf(folder);
    for (const each of peers.flatMap((peer) => providersOf(peer, declared.get(name)!))) needed.add(each);
  }
  return {
    removable: judged.filter((name) => isLintPackage(name) && !needed.has(name)).sort(),
    needed: judged.filter((name) => needed.has(name)).sort(),
  };
}

/** A shared config among them is only there for the plugin's presets. */
function peersOf(folder: string): string[] {
  const peers = Object.keys(readManifest(path.join(folder, 'package.json'))?.['peerDependencies'] ?? {});
  return peers.filter((name) => isLintPackage(name) && !name.includes('eslint-config'));
}

function neededBy({ folder, config, account }: Migration, lintPackages: readonly string[]): string[] {
  const has = (fate: string): boolean => account.some((rule) => rule.fate === fate);
  const sources = pluginSources(config).map(([, source]) => source);
  const isOfTslint = (name: string): boolean => name.includes('tslint');
  // The ESLint config itself is loaded, with all that it imports.
  if (sources.some((source) => source.includes('#'))) return lintPackages.filter((name) => !isOfTslint(name));

  const settings = JSON.stringify([config, ...(config.overrides ?? [])].map((section) => section.settings ?? {}));
  const words = [...settings.matchAll(/"([@\w][\w/-]*)"/g)].map(([, word]) => word!);
  const resolvers = lintPackages.filter((name) => words.some((word) => name === `eslint-import-resolver-${word}`));
  return [
    ...sources.flatMap((source) =>
      source.startsWith('.') ? importedBy(path.resolve(folder, source)) : providersOf(source, folder),
    ),
    ...resolvers,
    ...words.filter(isLintPackage).flatMap((name) => providersOf(name, folder)),
    ...(has('eslint') || has('plugin') ? ['eslint'] : []),
    ...(has('bridge') || [config.extends].flat().some((name) => name?.startsWith('tslint:'))
      ? lintPackages.filter(isOfTslint)
      : []),
  ];
}

/** A plugin's package, and the shared config that brings it if the project does not name it. */
function providersOf(source: string, folder: string): string[] {
  const name = packageOfSpecifier(source);
  const isDeclared = foldersUpFrom(folder).some((each) => dependenciesOf(each).includes(name));
  return isDeclared ? [name] : [name, sharedPackageWith(name, folder)?.through ?? []].flat();
}

function importedBy(file: string): string[] {
  const text = attempt(() => readText(file)) ?? '';
  return [...text.matchAll(IMPORT)].map(([, , name]) => packageOfSpecifier(name!)).filter(isLintPackage);
}
