import path from 'node:path';
import { reasonOf, UsageError } from '../errors.ts';
import { decode } from '../files/encoding.ts';
import type { Listing } from '../files/folders.ts';
import { foldersUpFrom } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import { askDisk, stampOf, type DiskAnswers, type DiskQuestion, type DiskReader } from '../reads/read.ts';
import { DATA_NAME, MANIFEST_NAME, readLinks, withoutVirtual, type Links } from './manifest.ts';
import { Zip } from './zip.ts';

const IN_ZIP = /^(.*?\.zip)(?:[\\/](?=node_modules)(.*))?$/s;

/** By root. Reading a large manifest again for each project would cost more than building its Program. */
const lastRead = new Map<string, { version: string; links: Links; zips: Map<string, Zip> }>();

/**
 * Shows the packages of a project that uses Yarn's Plug'n'Play as TypeScript expects them: each package has a
 * `node_modules` with links to its dependencies, and archives are folders.
 * Gives `undefined` for any other project. `below` hears of all that the answers depend on. Throws a `UsageError`.
 */
export function installedFilesAround(folder: string, below?: DiskReader): Required<DiskReader> | undefined {
  const root = foldersUpFrom(folder).find((each) => ask('presence', path.join(each, MANIFEST_NAME), below) === 'file');
  return root === undefined ? undefined : new InstalledFiles(root, below);
}

class InstalledFiles {
  readonly #below: DiskReader | undefined;
  readonly #links: Links;
  readonly #zips: Map<string, Zip>;

  constructor(root: string, below: DiskReader | undefined) {
    this.#below = below;
    const files = [MANIFEST_NAME, DATA_NAME].map((name) => path.join(root, name));
    const textOf = (file: string): string => ask('content', file, below) ?? '';
    for (const file of files) below?.content?.(file);
    const version = files.map((file) => stampOf(file) ?? textOf(file)).join();
    if (lastRead.get(root)?.version !== version) {
      lastRead.set(root, { version, links: readLinks(root, textOf(files[0]!), textOf(files[1]!)), zips: new Map() });
    }
    ({ links: this.#links, zips: this.#zips } = lastRead.get(root)!);
  }

  readonly presence = (given: string): DiskAnswers['presence'] | undefined => {
    const place = this.#followLinks(given);
    if (this.#linksIn(place)) return 'folder';
    const { zip, name } = this.#inZip(place) ?? {};
    if (!zip) return this.#ask('presence', place, given);
    return zip.hasFile(name!) ? 'file' : zip.folders.has(name!) ? 'folder' : null;
  };

  readonly content = (given: string): DiskAnswers['content'] | undefined => {
    const place = this.#followLinks(given);
    const { zip, name } = this.#inZip(place) ?? {};
    if (!zip) return this.#ask('content', place, given);
    const bytes = zip.read(name!);
    return bytes ? decode(bytes).text : null;
  };

  readonly target = (given: string): DiskAnswers['target'] | undefined => {
    const place = this.#followLinks(given);
    // A made-up path stays, since it tells which peers the package has.
    const isOnDisk = place === withoutVirtual(place) && !this.#linksIn(place) && !this.#inZip(place);
    return isOnDisk ? this.#ask('target', place, given) : place;
  };

  readonly listing = (given: string): Listing | undefined => {
    const place = this.#followLinks(given);
    const names = this.#linksIn(place);
    if (names) return { files: new Set(), folders: names, links: new Set() };
    const { zip, name } = this.#inZip(place) ?? {};
    if (!zip) return this.#ask('listing', place, given);
    return { files: new Set(), folders: new Set(), links: new Set(), ...zip.folders.get(name!) };
  };

  /** Whoever asked can read the disk itself, but only at the path that it knows. */
  #ask<Kind extends DiskQuestion>(kind: Kind, place: string, given: string): DiskAnswers[Kind] | undefined {
    const onDisk = withoutVirtual(place);
    return onDisk === given ? this.#below?.[kind]?.(given) : ask(kind, onDisk, this.#below);
  }

  #followLinks(place: string): string {
    for (const match of place.matchAll(/[\\/]node_modules(?=[\\/]((?:@[^\\/]+[\\/])?[^\\/]+))/g)) {
      const target = this.#links.get(place.slice(0, match.index))?.get(match[1]!.replace('\\', '/'));
      if (target) return this.#followLinks(target + place.slice(match.index + match[0].length + 1 + match[1]!.length));
    }
    return place;
  }

  /** The entries of a package's `node_modules`, or of a scope in it. */
  #linksIn(place: string): Set<string> | undefined {
    const [, owner = '', scope] = /^(.*)[\\/]node_modules(?:[\\/](@[^\\/]+))?$/s.exec(place) ?? [];
    const parts = [...(this.#links.get(owner)?.keys() ?? [])].map((name) => name.split('/'));
    const names = scope
      ? parts.flatMap(([first, second]) => (first === scope ? second! : []))
      : parts.map(([first]) => first!);
    return names.length > 0 ? new Set(names) : undefined;
  }

  #inZip(place: string): { zip: Zip; name: string } | undefined {
    const [, archive, name = ''] = IN_ZIP.exec(withoutVirtual(place)) ?? [];
    // Its name stands for its content.
    if (archive === undefined || !ask('presence', archive, this.#below)) return undefined;
    try {
      return { zip: memoized(this.#zips, archive, () => new Zip(archive)), name: name.replaceAll('\\', '/') };
    } catch (cause) {
      throw new UsageError(`${archive} could not be read: ${reasonOf(cause)}. Run \`yarn install\`.`, { cause });
    }
  }
}

/** With the disk itself behind a reader that has no answer. */
export function ask<Kind extends DiskQuestion>(
  kind: Kind,
  place: string,
  reader: DiskReader | undefined,
): DiskAnswers[Kind] | undefined {
  const answer = reader?.[kind]?.(place);
  return answer === undefined ? (askDisk(kind, place).value() as DiskAnswers[Kind] | undefined) : answer;
}
