import { createRequire } from 'node:module';
import path from 'node:path';
import { digestOf, withImports } from './inputs.ts';
import { loadPlugin } from './load.ts';
import type { LoadedPlugin, PluginRef, PluginLocation } from './plugin.ts';
import { watchReads } from './reads.ts';

export interface DescribedPlugin extends LoadedPlugin {
  ref: PluginRef;
  /** The files and folders that the digest covers. */
  inputs: readonly string[];
}

/** Node runs a module once, so a second load would show none of its reads. */
const known = new Map<string, DescribedPlugin>();

/** Loads a plugin in the main thread, or again if it has changed. Throws a `UsageError`. */
export async function describePlugin(source: PluginLocation): Promise<DescribedPlugin> {
  const key = JSON.stringify(source);
  const folder = path.dirname(source.file);
  const earlier = known.get(key);
  if (earlier && digestOf(earlier.inputs, folder) === earlier.ref.digest) return earlier;
  for (const file of earlier?.inputs ?? []) Reflect.deleteProperty(createRequire(source.file).cache, file);

  const modules = new Set([source.file]);
  const data = new Set<string>();
  const stop = watchReads((read) => {
    if (read.kind !== 'opaque') (read.kind === 'module' ? modules : data).add(read.path);
  });
  const plugin = await loadPlugin(source).finally(stop);
  const inputs = [...new Set([...(await withImports([...modules, ...(plugin.inputs ?? [])])), ...data])];
  const typedRules = [...plugin.rules].filter(([, rule]) => rule.needsTypes).map(([id]) => id);
  const described = { ...plugin, inputs, ref: { ...source, digest: digestOf(inputs, folder), typedRules } };
  known.set(key, described);
  return described;
}
