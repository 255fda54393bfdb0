import path from 'node:path';
import { readText } from '../../../base/files/json.ts';
import { anyFileIn, specifierOf } from '../../../base/files/packages.ts';
import { isRecord } from '../../../base/schema/check.ts';
import { importModule, resolveModule } from '../../../config/plugins/evaluate.ts';
import { IMPORT } from '../../../config/plugins/inputs.ts';
import { packageNameOf } from './packages.ts';

/** A plugin object, and the flat config that holds it. */
interface HeldPlugin {
  prefix: string;
  plugin: unknown;
  file: string;
}

/** The package or file that exports the plugin, and failing that its place in the flat config. */
export async function findPlugin({ prefix, plugin, file }: HeldPlugin, folder: string): Promise<string> {
  const ownName = isRecord(plugin) && isRecord(plugin['meta']) ? plugin['meta']['name'] : undefined;
  const names = [...(typeof ownName === 'string' ? [ownName] : []), prefix].map((name) =>
    packageNameOf(name, 'eslint-plugin'),
  );
  const imported = [...readText(file).matchAll(IMPORT)].map(([, , name]) => name!);
  for (const name of new Set([...names, ...imported])) {
    const isPath = name.startsWith('.');
    const module = await resolveModule(name, isPath ? file : anyFileIn(folder));
    if (!module || !path.isAbsolute(module)) continue;
    const exported = await importModule(module).catch(() => undefined);
    if (hasSameRules(exported, plugin)) return isPath ? specifierOf(module, folder) : name;
  }
  return `${specifierOf(file, folder)}#${prefix}`;
}

/** By content, since a module that is loaded twice gives two objects. */
function hasSameRules(exported: unknown, plugin: unknown): boolean {
  if (!isRecord(exported)) return false;
  const own = rulesTextOf(exported);
  return own === '' ? hasSameRules(exported['default'], plugin) : own === rulesTextOf(plugin);
}

function rulesTextOf(plugin: unknown): string {
  const rules = isRecord(plugin) && isRecord(plugin['rules']) ? plugin['rules'] : {};
  return Object.entries(rules)
    .map(([name, rule]) => `${name}: ${String(isRecord(rule) ? rule['create'] : rule)}`)
    .join();
}
