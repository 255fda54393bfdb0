// The data in Yarn's `.pnp.cjs`, as https://yarnpkg.com/advanced/pnp-spec describes it. The script itself is not run.
import path from 'node:path';
import { UsageError } from '../errors.ts';

/** A reference, the name and the reference behind an alias, or `null` for a peer that nothing provides. */
type Dependency = [name: string, target: string | [string, string] | null];

interface Package {
  packageLocation: string;
  packageDependencies: Dependency[];
  linkType: 'HARD' | 'SOFT';
}

interface Data {
  enableTopLevelFallback?: boolean;
  fallbackPool?: Dependency[];
  packageRegistryData: [name: string | null, [reference: string | null, Package][]][];
}

/** For the folder of each package, the folders of those that it can import, by name. */
export type Links = ReadonlyMap<string, ReadonlyMap<string, string>>;

export const MANIFEST_NAME = '.pnp.cjs';
export const DATA_NAME = '.pnp.data.json';

const INLINED_DATA = /RAW_RUNTIME_STATE =\s*'([^]*?)';\r?\n|hydrateRuntimeState\(JSON\.parse\('([^]*?)'\), \{basePath/;
const INLINED_OBJECT = /return hydrateRuntimeState\((\{[^]*?\}), \{basePath/;
const VIRTUAL = /[\\/]__virtual__[\\/][^\\/]+[\\/](\d+)(?=[\\/]|$)/;

export function isManifest(file: string): boolean {
  return [MANIFEST_NAME, DATA_NAME].includes(path.basename(file));
}

/** Yarn gives a package one made-up path for each set of peers. This gives the path that it stands for. */
export function withoutVirtual(place: string): string {
  const match = VIRTUAL.exec(place);
  if (!match) return place;
  const [base, rest] = [place.slice(0, match.index), place.slice(match.index + match[0].length)];
  return path.join(base, '../'.repeat(Number(match[1])), `.${rest}`);
}

/** Throws a `UsageError`. */
export function readLinks(root: string, script: string, data: string): Links {
  const [, inVersion4, inVersion3] = INLINED_DATA.exec(script) ?? [];
  const inlined = (inVersion4 ?? inVersion3)?.replace(/\\(?:\r?\n|(.))/g, '$1');
  try {
    return linksOf(JSON.parse(inlined ?? INLINED_OBJECT.exec(script)?.[1] ?? data) as Data, root);
  } catch (cause) {
    throw new UsageError(
      `${path.join(root, MANIFEST_NAME)} has no list of packages that can be read. Run \`yarn install\`.`,
      {
        cause,
      },
    );
  }
}

function linksOf({ packageRegistryData, enableTopLevelFallback, fallbackPool = [] }: Data, root: string): Links {
  const registry = new Map(packageRegistryData.map(([name, versions]) => [name, new Map(versions)]));
  const folderOf = ({ packageLocation, linkType }: Package): string => {
    const folder = path.resolve(root, packageLocation);
    // A workspace must keep its own path, by which its tsconfig and the linted files know it.
    return linkType === 'SOFT' ? withoutVirtual(folder) : folder;
  };
  const resolved = (dependencies: readonly Dependency[]): [string, string][] =>
    dependencies.flatMap(([name, target]): [string, string][] => {
      const [realName, reference] = Array.isArray(target) ? target : [name, target];
      const found = registry.get(realName)?.get(reference);
      return found ? [[name, folderOf(found)]] : [];
    });

  const top = registry.get(null)?.get(null)?.packageDependencies ?? [];
  const fallback = enableTopLevelFallback ? resolved([...fallbackPool, ...top]) : [];
  const links = new Map<string, Map<string, string>>();
  for (const each of [...registry.values()].flatMap((versions) => [...versions.values()])) {
    const folder = folderOf(each);
    // The instances of a workspace share one folder, and so their peers.
    const inherited = links.get(folder) ?? (each.linkType === 'HARD' || folder === root ? fallback : []);
    links.set(folder, new Map([...inherited, ...resolved(each.packageDependencies)]));
  }
  return links;
}
