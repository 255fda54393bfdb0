// Which plugins our prefixed rules can stand in for.
import { isRecord } from '../../../base/schema/check.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { JSX_USE_RULES, ruleIdIn } from '../../../rule/catalog.ts';
import { packageAt } from './portable.ts';
import type { Block } from './gathered-config.ts';

/** Other plugins take these prefixes too, and their rules of the same name differ. */
const PACKAGES_BY_PREFIX: ReadonlyMap<string, readonly string[]> = new Map([
  ['react', ['eslint-plugin-react']],
  ['react-hooks', ['eslint-plugin-react-hooks']],
  ['jsx-a11y', ['eslint-plugin-jsx-a11y']],
  ['import', ['eslint-plugin-import', 'eslint-plugin-import-x', 'eslint-plugin-i']],
  ['import-x', ['eslint-plugin-import-x']],
]);

export function hasBuiltInVersion(name: string): boolean {
  return builtInRules.has(ruleIdIn(builtInRules, name)) || JSX_USE_RULES.includes(name);
}

export function isOriginalPlugin(prefix: string, specifier: string): boolean {
  return PACKAGES_BY_PREFIX.get(prefix)?.includes(specifier) ?? false;
}

/** The resolvers that the settings give the import plugins, by their short names. */
export function resolversIn(blocks: readonly Block[]): { name: string; options: unknown }[] {
  const given = blocks.flatMap(({ settings = {} }) =>
    Object.entries(settings).flatMap(([key, value]) => (/^import(?:-x)?\/resolver/.test(key) ? value : [])),
  );
  return given.flatMap(entriesOfResolver).map(([name, options]) => ({
    name: (packageAt(name) ?? name).replace(/^eslint-import-resolver-|^eslint-plugin-import-x:/, ''),
    options,
  }));
}

function entriesOfResolver(given: unknown): [name: string, options: unknown][] {
  if (typeof given === 'string') return [[given, {}]];
  if (!isRecord(given)) return [];
  // import-x also takes the resolver itself.
  const isObject = 'resolve' in given || 'resolver' in given;
  return isObject ? [[typeof given['name'] === 'string' ? given['name'] : 'of its own', {}]] : Object.entries(given);
}

/** A resolver that finds what the compiler does not, such as the aliases of a bundler. */
export function foreignResolverIn(blocks: readonly Block[]): string | undefined {
  return resolversIn(blocks).find(({ name, options }) => {
    const { paths = [], moduleDirectory = [], alias } = Object(options) as Record<string, unknown>;
    const searchesElsewhere = [paths, moduleDirectory].flat().some((each) => each !== 'node_modules');
    return !['node', 'typescript'].includes(name) || searchesElsewhere || alias !== undefined;
  })?.name;
}
