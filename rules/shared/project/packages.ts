import path from 'node:path';
import type { Project } from 'tslint-ng';
import { getOrCreate } from '../collections.ts';

export interface Package {
  folder: string;
  name: string | undefined;
  /** Its `package.json`. */
  manifest: Readonly<Record<string, unknown>>;
}

const packagesByProject = new WeakMap<Project, Map<string, Promise<Package | undefined>>>();

/** `undefined` if the folder has no `package.json`. Throws for one that is no JSON. */
export function packageIn(folder: string, project: Project): Promise<Package | undefined> {
  const packages = getOrCreate(packagesByProject, project, () => new Map<string, Promise<Package | undefined>>());
  return getOrCreate(packages, folder, async () => {
    const file = path.join(folder, 'package.json');
    const text = await project.read(file);
    if (text === undefined) return undefined;
    try {
      const manifest = Object(JSON.parse(text)) as Package['manifest'];
      return { folder, manifest, name: typeof manifest['name'] === 'string' ? manifest['name'] : undefined };
    } catch (cause) {
      throw new Error(`${file} is not valid JSON.`, { cause });
    }
  });
}

/** The nearest one above a file. */
export async function packageAround(file: string, project: Project): Promise<Package | undefined> {
  const folder = path.dirname(file);
  return folder === file ? undefined : ((await packageIn(folder, project)) ?? packageAround(folder, project));
}

/** Passes over a `package.json` that is only there to set a folder's `type`. */
export async function namedPackageAround(file: string, project: Project): Promise<Package | undefined> {
  const found = await packageAround(file, project);
  return found && found.name === undefined ? namedPackageAround(found.folder, project) : found;
}

/** The names under a key such as `dependencies`. */
export function namesListedIn({ manifest }: Package, key: string): string[] {
  const listed = manifest[key];
  return Array.isArray(listed) ? listed.map(String) : Object.keys(Object(listed) as object);
}
