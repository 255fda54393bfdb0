import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, UsageError } from '../errors.ts';
import { statOf } from '../files/folders.ts';
import { readJson, readText } from '../files/json.ts';
import { languageOf } from '../files/languages.ts';
import { shownPath } from '../files/paths.ts';
import { didYouMean } from '../text/spelling.ts';
import { PRESET_NAMES } from './presets.ts';
import { ConfigMistake, isRecord } from './schema-check.ts';

/** What a config file holds or exports, not yet validated. Throws a `UsageError` or a `ConfigMistake`. */
export async function readConfig(file: string): Promise<unknown> {
  if (!languageOf(file)) return readJson(file);
  const exported = await evaluate(file);
  if (exported === undefined) throw new ConfigMistake('', 'It exports no config. Write `export default { … }`.');
  return withoutUndefined(exported);
}

async function evaluate(file: string): Promise<unknown> {
  const text = readText(file);
  const { createJiti } = await import('jiti');
  try {
    const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
    // Transpiled from our own decoding, since Node reads modules as UTF-8 only.
    const exported: unknown = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
    if (!isRecord(exported)) return exported;
    if (exported['__esModule']) return await exported['default'];
    // An empty `module.exports` that was never assigned would turn all rules off without a word.
    return Object.keys(exported).length > 0 || text.includes('module.exports') ? exported : undefined;
  } catch (cause) {
    const reason = messageOf(cause)
      .split('\nRequire stack')[0]!
      .replace(/\s*\n\s*/g, ' ');
    throw new UsageError(`${shownPath(file)} could not be loaded: ${reason}`, { cause });
  }
}

/** In a script, a key that is `undefined` counts as left out. */
function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isRecord(value) || value instanceof RegExp) return value;
  const given = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(given.map(([key, item]) => [key, withoutUndefined(item)]));
}

/** The file that an entry of `extends` names. Throws a `ConfigMistake`. */
export async function resolveBase(name: string, from: string): Promise<string> {
  const isPath = /^\.\.?[\\/]/.test(name) || path.isAbsolute(name);
  const beside = path.resolve(path.dirname(from), name);
  const isBeside = statOf(beside)?.isFile();
  if (isPath && isBeside) return beside;
  const resolved = await resolveModule(name, from);
  if (resolved !== undefined && path.isAbsolute(resolved)) return resolved;
  if (isPath) throw new ConfigMistake('extends', `The file "${name}" was not found.`);
  // ESLint's configs write `eslint:recommended` and `plugin:@typescript-eslint/strict`.
  const bare = name.replace(/^eslint:/, 'js-').replace(/^plugin:@typescript-eslint\//, '');
  const hint = isBeside ? ` Did you mean "./${name}"?` : didYouMean(bare, PRESET_NAMES);
  throw new ConfigMistake('extends', `"${name}" is no preset and no installed package.${hint}`);
}

async function resolveModule(name: string, from: string): Promise<string | undefined> {
  try {
    return createRequire(from).resolve(name);
  } catch {
    // A package may export its config for `import` only, and a path may leave out `.ts`.
    const { createJiti } = await import('jiti');
    const url = createJiti(from).esmResolve(name, { try: true });
    return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
  }
}
