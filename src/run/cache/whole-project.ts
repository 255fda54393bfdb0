// What an addon, a process or a thread reads cannot be seen, so its results depend on all that it is likely to read.
import path from 'node:path';
import { readListing, statOf } from '../../base/files/folders.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { fullRead, isCache, listingRead, quickRead, type Read } from '../../base/reads/read.ts';

/** Where package managers note what they have installed. */
const INSTALL_RECORDS = ['.package-lock.json', '.modules.yaml', '.yarn-state.yml', '.yarn-integrity'];

/** Hashing build output would cost more than linting. Past this, a file counts by its size and times alone. */
const MOST_BYTES_TO_HASH = 64 * 1024 * 1024;

/** The reads that stand for each file of a project and each of its packages. `undefined` if one changed since `start`. */
export function readsOfWholeProject(root: string, start: number): Read[] | undefined {
  const above = foldersUpFrom(root);
  const top =
    above.find((folder) => statOf(path.join(folder, '.git'))) ??
    above.findLast((folder) => statOf(path.join(folder, 'package.json'))) ??
    root;
  const reads: Read[] = foldersUpFrom(path.dirname(top)).flatMap(readsOfPackagesIn);
  const waiting = [top];
  let bytes = 0;
  for (const folder of waiting) {
    const listing = readListing(folder);
    reads.push(listingRead(folder, listing));
    for (const name of listing.files) {
      const file = path.join(folder, name);
      const { size = 0, ctimeMs = 0 } = statOf(file) ?? {};
      if (ctimeMs > start) return undefined;
      reads.push((bytes += size) > MOST_BYTES_TO_HASH ? quickRead('content', file) : fullRead('content', file));
    }
    for (const name of listing.folders) {
      const inner = path.join(folder, name);
      if (name === 'node_modules') reads.push(...readsOfPackagesIn(folder));
      else if (listing.links.has(name)) reads.push(fullRead('target', inner));
      else if (name !== '.git' && !isCache(inner)) waiting.push(inner);
    }
  }
  return reads;
}

function readsOfPackagesIn(folder: string): Read[] {
  const modules = path.join(folder, 'node_modules');
  const namesIn = (place: string): string[] => [...readListing(place).folders].filter((name) => !name.startsWith('.'));
  const names = namesIn(modules).flatMap((name) =>
    name.startsWith('@') ? namesIn(path.join(modules, name)).map((inner) => `${name}/${inner}`) : name,
  );
  const files = names.length > 0 ? [...INSTALL_RECORDS, ...names.map((name) => `${name}/package.json`)] : [];
  return [fullRead('packages', modules), ...files.map((file) => fullRead('content', path.join(modules, file)))];
}
