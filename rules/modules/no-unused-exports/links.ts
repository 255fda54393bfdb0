import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Project } from 'tslint-ng';
import { addToGroup } from '../../shared/collections.ts';
import { implementationOf, isInstalled } from '../../shared/project/paths.ts';
import type { Traffic } from './facts.ts';
import { stemOf } from './manifest-entries.ts';
import { EVERYTHING } from './taken-names.ts';

/** A file's traffic, with files in place of module names. */
export interface Links {
  /** By exported name. Only a re-export has origins. */
  exports: Map<string, Use[]>;
  stars: string[];
  uses: Use[];
}

export type Use = [file: string, name: string];

const QUOTED_NAME = /(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/** In a file that does not parse, whatever looks like an import takes everything. */
async function trafficOf(file: string, project: Project<Traffic>): Promise<Traffic> {
  const known = (await project.factsOf(file))?.[0];
  if (known) return known;
  const found = [...((await project.read(file)) ?? '').matchAll(QUOTED_NAME)];
  return {
    exports: [],
    stars: [],
    prefixes: [],
    uses: found.map(([, from]) => ({ from: from!, names: [EVERYTHING] })),
  };
}

/** `a` for both `a.ts` and `a/index.ts`. */
function lastNameOf(name: string): string {
  return stemOf(name)
    .replace(/[\\/]index$/, '')
    .replace(/^.*[\\/]/, '');
}

export async function linksOfAllFiles(project: Project<Traffic>): Promise<Map<string, Links>> {
  const files = await project.files();
  const isSource = new Set(files);
  const byLastName = new Map<string, string[]>();
  for (const file of files) addToGroup(byLastName, lastNameOf(file), file);

  /** A bundler's alias, or a path into a package's built files, may mean any source of that name. */
  async function filesBehind(name: string, from: string): Promise<string[]> {
    const target = await project.resolve(name, from);
    if (target !== undefined && isSource.has(target)) return [...new Set([target, implementationOf(target)])];
    if (target === undefined ? isBuiltin(name) : isInstalled(target)) return [];
    return byLastName.get(lastNameOf(name)) ?? [];
  }

  function filesUnder(prefix: string, from: string): readonly string[] {
    if (prefix.startsWith('.')) {
      const start = path.join(path.dirname(from), prefix);
      return files.filter((file) => file.startsWith(start));
    }
    // What follows an alias, as in `@/locales/`.
    const inner = prefix.replace(/^[^/]*\/?/, '').replaceAll('/', path.sep);
    return inner === '' ? [] : files.filter((file) => file.includes(path.sep + inner));
  }

  async function linksOf(file: string): Promise<[string, Links]> {
    const traffic = await trafficOf(file, project);
    const usesOf = async (from: string, names: string[]): Promise<Use[]> =>
      (await filesBehind(from, file)).flatMap((target) => names.map((name): Use => [target, name]));
    const [exports, stars, uses] = await Promise.all([
      Promise.all(
        traffic.exports.map(
          async ({ name, origin }) => [name, origin ? await usesOf(origin.from, [origin.name]) : []] as const,
        ),
      ),
      Promise.all(traffic.stars.map((from) => filesBehind(from, file))),
      Promise.all(traffic.uses.map(({ from, names }) => usesOf(from, names))),
    ]);
    const computed = traffic.prefixes
      .flatMap((prefix) => filesUnder(prefix, file))
      .map((each): Use => [each, EVERYTHING]);
    return [
      file,
      {
        exports: new Map(exports.map(([name, origins]) => [name, [...origins]])),
        stars: stars.flat(),
        uses: [...uses.flat(), ...computed],
      },
    ];
  }

  return new Map(await Promise.all(files.map(linksOf)));
}
