import path from 'node:path';
import { readText } from '../../../base/files/json.ts';
import { anyFileIn, IMPORT, specifierOf } from '../../../base/files/packages.ts';
import { isRecord } from '../../../base/schema/check.ts';
import { importModule } from '../../../config/plugins/evaluate.ts';
import { resolvePluginModule, sharedPackagesOf } from '../../../config/shared-packages.ts';
import { packageNameOf } from './packages.ts';

/** A plugin object, and the flat config that holds it. */
interface HeldPlugin {
  prefix: string;
  plugin: unknown;
  file: string;
}

/** The package or file that exports the plugin, and failing that its place in the flat config, which is slow to load. */
export async function findPlugin(held: HeldPlugin, folder: string): Promise<string> {
  const { prefix, plugin, file } = held;
  const tried = new Set<string>();
  for (const name of candidatesFor(held, folder)) {
    if (tried.has(name)) continue;
    tried.add(name);
    const isPath = name.startsWith('.');
    const module = await resolvePluginModule(name, isPath ? file : anyFileIn(folder));
    if (!module || !path.isAbsolute(module)) continue;
    const exported = await importModule(module).catch(() => undefined);
    if (hasSameRules(exported, plugin)) return isPath ? specifierOf(module, folder) : name;
  }
  return `${specifierOf(file, folder)}#${prefix}`;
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

/** By content, since a module that is loaded twice gives two objects. */
function hasSameRules(exported: unknown, plugin: unknown): boolean {
  if (!isRecord(exported)) return false;
  const [own, held] = [rulesOf(exported), rulesOf(plugin)];
  const names = Object.keys(own);
  if (names.length === 0) return hasSameRules(exported['default'], plugin);
  return names.length === Object.keys(held).length && names.every((name) => isSameRule(own[name], held[name]));
}

function rulesOf(plugin: unknown): Readonly<Record<string, unknown>> {
  return isRecord(plugin) && isRecord(plugin['rules']) ? plugin['rules'] : {};
}

function isSameRule(own: unknown, held: unknown): boolean {
  const [create, heldCreate] = [own, held].map((rule) => (isRecord(rule) ? rule['create'] : rule));
  // `fixupPluginRules` of @eslint/compat wraps each rule in this function, to give it the old `context` that we have.
  return (
    String(create) === String(heldCreate) || (typeof heldCreate === 'function' && heldCreate.name === 'ruleCreate')
  );
}
