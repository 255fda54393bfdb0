import path from 'node:path';
import { statOf } from '../../../base/files/folders.ts';
import { packageNameIn } from '../../../base/files/packages.ts';
import { foldersUpFrom, isInNodeModules } from '../../../base/files/paths.ts';
import type { ReadKind } from '../../../base/reads/read.ts';

/** The questions whose answers decide where `require` finds a module. */
export function readsToResolve(specifier: string, folders: readonly string[]): [ReadKind, string][] {
  const ofPlace = (place: string): [ReadKind, string][] => [
    ...['', '.js', '.json', '.node', '/index.js', '/index.json'].map((end): [ReadKind, string] => [
      'presence',
      path.join(place + end),
    ]),
    ['content', path.join(place, 'package.json')],
    ['target', place],
  ];
  if (/^\.\.?(?:[\\/]|$)/.test(specifier) || path.isAbsolute(specifier)) {
    const places = folders.map((folder) => path.resolve(folder, specifier));
    return places.filter((place) => !isInNodeModules(place) || !specifier.startsWith('.')).flatMap(ofPlace);
  }
  const reads: [ReadKind, string][] = [];
  for (const start of folders) {
    for (const folder of foldersUpFrom(path.resolve(start))) {
      const installed = path.join(folder, 'node_modules', packageNameIn(specifier));
      reads.push(['presence', installed]);
      if (specifier.startsWith('#')) reads.push(['content', path.join(folder, 'package.json')]);
      if (!statOf(installed)) continue;
      reads.push(
        ['content', path.join(installed, 'package.json')],
        ...ofPlace(path.join(folder, 'node_modules', specifier)),
      );
      break;
    }
  }
  return reads;
}
