import { createRequire } from 'node:module';
import path from 'node:path';
import { attempt } from '../../../base/errors.ts';
import { readJson, readText } from '../../../base/files/json.ts';
import { isInNodeModules } from '../../../base/files/paths.ts';
import { checkAgainst, isRecord } from '../../../base/schema/check.ts';
import type { Schema } from '../../../base/schema/option.ts';
import { loadError } from '../../../config/plugins/evaluate.ts';
import { oneOrMoreStrings, strings } from '../../../config/schema.ts';
import { languageOf, type SourceType } from '../../../syntax/source-kinds.ts';
import type { TypeOptions } from './gathered-config.ts';

export interface Eslintrc {
  root?: boolean;
  extends?: string | string[];
  files?: string | string[];
  excludedFiles?: string | string[];
  ignorePatterns?: string | string[];
  overrides?: unknown[];
  plugins?: string[];
  env?: Record<string, boolean>;
  globals?: Record<string, unknown>;
  parser?: unknown;
  parserOptions?: TypeOptions & { sourceType?: SourceType };
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean;
  processor?: unknown;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
}

const SCHEMA: Schema = {
  type: 'object',
  properties: {
    extends: oneOrMoreStrings,
    files: oneOrMoreStrings,
    excludedFiles: oneOrMoreStrings,
    ignorePatterns: oneOrMoreStrings,
    overrides: { type: 'array' },
    plugins: strings,
    env: { type: 'object' },
    globals: { type: 'object' },
    parserOptions: { type: 'object' },
    rules: { type: 'object' },
    settings: { type: 'object' },
  },
};

/** Throws a `ConfigMistake`. */
export function asEslintrc(value: unknown): Eslintrc {
  checkAgainst(value, SCHEMA, '');
  return value as Eslintrc;
}

/** What an eslintrc file or a shared config holds, not yet validated. Throws a `UsageError`. */
export async function loadEslintrc(file: string): Promise<unknown> {
  if (languageOf(file)) return requireModule(file);
  if (path.basename(file) === 'package.json')
    return (Object(readJson(file)) as Record<string, unknown>)['eslintConfig'];
  if (file.endsWith('.json')) return readJson(file);
  // A file with no extension holds either JSON or YAML.
  const json = /\.ya?ml$/.test(file) ? undefined : attempt(() => readJson(file));
  const { parse } = await import('yaml');
  return json ?? loaded(file, () => parse(readText(file), { merge: true })) ?? {};
}

/** Loads a config or a plugin as ESLint 8 does. Throws a `UsageError`. */
export function requireModule(file: string): unknown {
  const require = createRequire(file);
  // Popular shared configs patch ESLint's module lookup with this package, which throws in any other program.
  for (const [patch] of readText(file).matchAll(/@rushstack\/eslint-patch[\w/-]*/g)) {
    const module = attempt(() => require.resolve(patch));
    if (module) require.cache[module] = { exports: {}, loaded: true } as NodeJS.Module;
  }
  if (!isInNodeModules(file)) delete require.cache[require.resolve(file)];
  const exported = loaded(file, () => require(file));
  return isRecord(exported) && exported['__esModule'] ? (exported['default'] ?? exported) : exported;
}

function loaded(file: string, load: () => unknown): unknown {
  try {
    return load();
  } catch (cause) {
    throw loadError(file, cause);
  }
}
