import path from 'node:path';
import { readText } from '../../../base/files/json.ts';
import { anyFileIn, IMPORT, specifierOf } from '../../../base/files/packages.ts';
import { isRecord } from '../../../base/schema/check.ts';
import { importModule, loaderAt, resolveImport } from '../../../config/plugins/evaluate.ts';
import { resolvePluginModule, sharedPackagesOf } from '../../../config/shared-packages.ts';
import { packageNameOf } from './packages.ts';

/** A plugin object, and the flat config that holds it. */
interface HeldPlugin {
  prefix: string;
  plugin: unknown;
  file: string;
}

type Rules = Readonly<Record<string, unknown>>;

/** The package or file that exports the plugin, and failing that its place in the flat config, which is slow to load. */
export async function findPlugin(held: HeldPlugin, folder: string): Promise<string> {
  const rules = rulesOf(held.plugin);
  const names = Object.keys(rules);
  const isSame = (own: Rules): boolean =>
    names.length > 0 &&
    names.length === Object.keys(own).length &&
    names.every((name) => name in own && (isSameRule(own[name], rules[name]) || isFixedUp(rules[name])));
  return (await findModule(held, folder, isSame)) ?? `${specifierOf(held.file, folder)}#${held.prefix}`;
}

/** For a plugin that a config has merged from several: the one that a rule came from. */
export function findRule(held: HeldPlugin, name: string, folder: string): Promise<string | undefined> {
  return findModule(held, folder, (own) => name in own && isSameRule(own[name], rulesOf(held.plugin)[name]));
}

async function findModule(
  held: HeldPlugin,
  folder: string,
  fits: (rules: Rules) => boolean,
): Promise<string | undefined> {
  const exportsFit = async (module: string | undefined): Promise<boolean> =>
    module !== undefined && fits(rulesOf(await importModule(module).catch(() => undefined)));
  const tried = new Set<string>();
  for (const name of candidatesFor(held, folder)) {
    if (tried.has(name)) continue;
    tried.add(name);
    const isPath = name.startsWith('.');
    const module = await resolvePluginModule(name, isPath ? held.file : anyFileIn(folder));
    if (!module || !path.isAbsolute(module)) continue;
    if (await exportsFit(module)) return isPath ? specifierOf(module, folder) : name;
    // A package may have another build for `import`, whose code reads otherwise.
    const imported = isPath ? module : resolveImport(name, module, await loaderAt(module));
    if (imported !== module && (await exportsFit(imported))) return name;
  }
  return undefined;
}

/** The likeliest first, since each must be loaded. */
function* candidatesFor({ prefix, plugin, file }: HeldPlugin, folder: string): Generator<string> {
  const ownName = isRecord(plugin) && isRecord(plugin['meta']) ? plugin['meta']['name'] : undefined;
  if (typeof ownName === 'string') yield packageNameOf(ownName, 'eslint-plugin');
  yield packageNameOf(prefix, 'eslint-plugin');
  for (const [, , name] of readText(file).matchAll(IMPORT)) yield name!;
  const brought = [...sharedPackagesOf(folder)].flatMap(({ lintPackages }) => lintPackages);
  const plugins = brought.filter((name) => name.includes('eslint-plugin') && !name.startsWith('@typescript-eslint/'));
  yield* plugins.filter((name) => name.includes(prefix));
  yield* plugins;
}

function rulesOf(exported: unknown): Rules {
  if (!isRecord(exported)) return {};
  if (isRecord(exported['rules'])) return exported['rules'];
  return exported['default'] === exported ? {} : rulesOf(exported['default']);
}

/** By content, since a module that is loaded twice gives two objects. */
function isSameRule(a: unknown, b: unknown): boolean {
  return String(createOf(a)) === String(createOf(b));
}

/** `fixupPluginRules` of @eslint/compat wraps each rule in this function, to give it the old `context` that we have. */
function isFixedUp(rule: unknown): boolean {
  const create = createOf(rule);
  return typeof create === 'function' && create.name === 'ruleCreate';
}

function createOf(rule: unknown): unknown {
  return isRecord(rule) ? rule['create'] : rule;
}
