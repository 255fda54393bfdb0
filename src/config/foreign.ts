// Recognises the configs of other linters. `src/compat/migrate` translates them.
import path from 'node:path';
import type { Folders } from '../base/files/folders.ts';
import { foldersUpFrom } from '../base/files/paths.ts';
import { isRecord } from '../base/schema/check.ts';

export type ForeignLinter = 'eslint' | 'tslint';

/** Each list is in the order in which its linter looks. */
export const FLAT_NAMES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `eslint.config.${extension}`);
export const ESLINTRC_NAMES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`);
export const TSLINT_NAMES = ['json', 'yaml', 'yml'].map((extension) => `tslint.${extension}`);

const ESLINT_KEYS = /^(?:env|files|ignorePatterns|languageOptions|parser|parserOptions|root)$/;
const TSLINT_KEYS = /^(?:defaultSeverity|jsRules|linterOptions|rulesDirectory)$/;

/** `name` is a path or a package, as in `extends`. */
export function linterByName(name: string): ForeignLinter | undefined {
  const base = path.basename(name);
  if (base === 'package.json' || /^(?:\.eslintrc|eslint\.config\.)/.test(base)) return 'eslint';
  if (TSLINT_NAMES.includes(base) || name.startsWith('tslint:')) return 'tslint';
  return /^(?:@[^/]+\/)?(eslint|tslint)-config(?:[-/]|$)/.exec(name)?.[1] as ForeignLinter | undefined;
}

/** By what no config of ours can hold. */
export function linterByContent(config: unknown): ForeignLinter | undefined {
  if (!isRecord(config)) return Array.isArray(config) ? 'eslint' : undefined;
  const hasKey = (keys: RegExp): boolean => Object.keys(config).some((key) => keys.test(key));
  const hasBase = (names: RegExp): boolean => [config['extends']].flat().some((name) => names.test(String(name)));
  const valuesOf = (key: string): unknown[] => Object.values(config[key] ?? {});
  const hasTslintRule = valuesOf('rules').some((entry) => typeof [entry].flat()[0] === 'boolean' || isRecord(entry));
  // A config of ours may extend one of TSLint's too, and then has settings of ours.
  const onlyExtendsTslint = hasBase(/^tslint[:-](?!ng)/) && !hasKey(/^(?!(?:extends|\$schema)$)/);
  if (hasKey(TSLINT_KEYS) || onlyExtendsTslint || hasTslintRule) return 'tslint';
  const hasEslintPlugins =
    Array.isArray(config['plugins']) || valuesOf('plugins').some((entry) => isRecord(entry) && !('from' in entry));
  return hasKey(ESLINT_KEYS) || hasBase(/^(?:eslint|plugin):/) || hasEslintPlugins ? 'eslint' : undefined;
}

/** For files that have no config of ours. The search for one has listed their folders already. */
export function migrationHint(files: readonly string[], folders: Folders, cwd: string): string[] {
  const names = [...FLAT_NAMES, ...ESLINTRC_NAMES, ...TSLINT_NAMES];
  const searched = new Set([...new Set(files.map((file) => path.dirname(file)))].flatMap(foldersUpFrom));
  const [found] = [...searched]
    .flatMap((folder) => names.filter((name) => folders.list(folder).files.has(name)).map((name) => ({ folder, name })))
    .sort((a, b) => a.folder.length - b.folder.length);
  if (!found) return [];
  const where = found.folder === cwd ? '' : ` in ${found.folder}`;
  return [
    `The default rules ran, and not those of ${found.name}${where}. To use them, run \`tslint-ng migrate\`${where && ' there'}, ` +
      `or write a tslint-ng.config.json with { "extends": ["./${found.name}"] }.`,
  ];
}
