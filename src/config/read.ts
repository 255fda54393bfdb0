import path from 'node:path';
import { UsageError } from '../base/errors.ts';
import { statOf } from '../base/files/folders.ts';
import { readJson, readText } from '../base/files/json.ts';
import { ConfigMistake, isRecord } from '../base/schema/check.ts';
import { didYouMean } from '../base/text/spelling.ts';
import type { PluginLocation } from '../rule/settings.ts';
import { languageOf } from '../syntax/source-kinds.ts';
import { CORE_PREFIX } from './plugins/core-rules.ts';
import { evaluateModule, loadError, resolveModule } from './plugins/evaluate.ts';
import type { TextCache } from './plugins/plugin.ts';
import { PRESET_NAMES } from './presets.ts';
import type { RuleRegistry } from './registry.ts';
import { resolvePluginModule } from './shared-packages.ts';

/** What a config file holds or exports, not yet validated. Throws a `UsageError`. */
export async function readExport(file: string, transpiled?: TextCache): Promise<unknown> {
  if (!languageOf(file)) return readJson(file);
  const exported = await evaluate(file, transpiled);
  if (exported !== undefined) return exported;
  throw new UsageError(`${file}: It exports no config. Write \`export default { … }\`.`);
}

async function evaluate(file: string, transpiled: TextCache | undefined): Promise<unknown> {
  const text = readText(file);
  try {
    const exported = await evaluateModule(file, transpiled);
    if (!isRecord(exported)) return exported;
    if (exported['__esModule']) return await exported['default'];
    // An empty `module.exports` that was never assigned would turn all rules off without a word.
    return Object.keys(exported).length > 0 || text.includes('module.exports') ? exported : undefined;
  } catch (cause) {
    throw loadError(file, cause);
  }
}

/** In a script, a key that is `undefined` counts as left out. */
export function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isRecord(value) || value instanceof RegExp) return value;
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, withoutUndefined(item)]));
}

/** The file that an entry of `extends` names. Throws a `ConfigMistake`. */
export async function resolveBase(name: string, from: string, registry: RuleRegistry): Promise<string> {
  if (name.startsWith('tslint:'))
    return (await import('../compat/tslint/resolve.ts')).resolveTslintBase(name, from, registry.cwd);
  const beside = path.resolve(path.dirname(from), name);
  const isBeside = statOf(beside)?.isFile();
  if (isPath(name) && isBeside) return beside;
  const resolved = await resolveModule(name, from);
  if (resolved !== undefined && path.isAbsolute(resolved)) return resolved;
  if (isPath(name)) throw new ConfigMistake('extends', `The file "${name}" was not found.`);
  // ESLint's configs write `eslint:recommended` and `plugin:@typescript-eslint/strict`.
  const bare = name.replace(/^eslint:/, 'js-').replace(/^plugin:@typescript-eslint\//, '');
  const hint = isBeside
    ? ` Did you mean "./${name}"?`
    : didYouMean(bare, [...PRESET_NAMES, ...(await registry.presetNames())]);
  throw new ConfigMistake('extends', `"${name}" is no preset and no installed package.${hint}`);
}

/** What an entry of `plugins` names: a module, or `config#prefix`. Throws a `ConfigMistake`. */
export async function resolvePlugin(prefix: string, specifier: string, from: string): Promise<PluginLocation> {
  if (prefix === CORE_PREFIX) throw new ConfigMistake('plugins', 'A prefix cannot be empty.');
  const [, name = specifier, member] = /^(.+\.[cm]?[jt]s)#(.+)$/.exec(specifier) ?? [];
  const file = await resolvePluginModule(name, from);
  if (file !== undefined && path.isAbsolute(file)) return { name: prefix, file, ...(member && { member }) };
  const hint = statOf(path.resolve(path.dirname(from), name)) ? ` Did you mean "./${name}"?` : '';
  const problem = isPath(name) ? `The file "${name}" was not found.` : `The package "${name}" is not installed.${hint}`;
  throw new ConfigMistake(`plugins.${prefix}`, problem);
}

function isPath(name: string): boolean {
  return /^\.\.?[\\/]/.test(name) || path.isAbsolute(name);
}
