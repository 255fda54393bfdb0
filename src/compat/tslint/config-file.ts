// We read TSLint's configs ourselves, since a migration must also work where TSLint is no longer installed.
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { readJson, readText } from '../../base/files/json.ts';
import { isInNodeModules, relativePath } from '../../base/files/paths.ts';
import { checkAgainst, foundIn, isRecord } from '../../base/schema/check.ts';
import type { Schema } from '../../base/schema/option.ts';
import { evaluateModule, loadError } from '../../config/plugins/evaluate.ts';
import { oneOrMoreStrings } from '../../config/schema.ts';
import type { Severity } from '../../rule/settings.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { requireModule } from './package.ts';
import { isPreset, resolveFolder, resolveTslintBase } from './resolve.ts';

export interface TslintEntry {
  severity: Severity;
  options: readonly unknown[];
  /** The file that says so. */
  file: string;
}

/** A config with all that it extends. */
export interface TslintConfig {
  /** For TypeScript files, by TSLint's names. */
  rules: Map<string, TslintEntry>;
  jsRules: Map<string, TslintEntry>;
  /** Absolute paths of the folders with further rules. */
  folders: string[];
  /** The globs are relative to the folder. */
  exclude: { folder: string; globs: string[] } | undefined;
  /** The names such as `tslint:recommended` that it builds on, in order. */
  presets: string[];
  defaultSeverity: Severity;
}

interface Written {
  extends?: string | string[];
  rulesDirectory?: string | string[];
  defaultSeverity?: string;
  rules?: Record<string, unknown>;
  jsRules?: Record<string, unknown> | boolean;
  linterOptions?: { exclude?: string | string[] };
}

/** One file of a chain of `extends`. */
interface ConfigInChain {
  file: string;
  written: Written;
  folders: string[];
}

const SCHEMA: Schema = {
  type: 'object',
  properties: {
    extends: oneOrMoreStrings,
    rulesDirectory: oneOrMoreStrings,
    defaultSeverity: { type: 'string' },
    rules: { type: 'object' },
    jsRules: { anyOf: [{ type: 'object' }, { type: 'boolean' }] },
    linterOptions: { type: 'object', properties: { exclude: oneOrMoreStrings } },
  },
};

const SEVERITIES = new Map<string, Severity>([
  ['off', 0],
  ['none', 0],
  ['warn', 1],
  ['warning', 1],
  ['error', 2],
]);

/** Throws a `UsageError` that names the file at fault. TSLint's presets are also looked for from `cwd`. */
export async function readTslintConfig(file: string, cwd?: string): Promise<TslintConfig> {
  const links = await chainOf(file, [], cwd);
  // The last default in the chain holds for all of it.
  const last = links.findLast(({ written }) => written.defaultSeverity);
  const defaultSeverity = (last && severityOf(last.written.defaultSeverity, last.file)) ?? 2;
  const entriesOf = (section: (written: Written) => Written['rules']): Map<string, TslintEntry> =>
    new Map(links.flatMap((link) => [...readEntries(section(link.written) ?? {}, defaultSeverity, link.file)]));
  const excluder = links.findLast(({ written }) => written.linterOptions?.exclude);
  return {
    rules: entriesOf(({ rules }) => rules),
    jsRules: entriesOf(({ rules, jsRules }) => (jsRules === true ? rules : jsRules || undefined)),
    folders: [...new Set(links.flatMap(({ folders }) => folders))],
    exclude: excluder && excludeOf(excluder),
    presets: links.flatMap(({ written }) => listIn(written.extends).filter(isPreset)),
    defaultSeverity,
  };
}

/** Reads `true`, `[true, …options]` and `{ severity, options }`. An entry keeps nothing of an earlier one. */
export function readEntries(rules: object, defaultSeverity: Severity, file: string): Map<string, TslintEntry> {
  function read(value: unknown): Omit<TslintEntry, 'file'> {
    if (Array.isArray(value) && value.length > 0) {
      return { severity: value[0] === true ? defaultSeverity : 0, options: value.slice(1) };
    }
    if (!isRecord(value)) return { severity: value === false || value == null ? 0 : defaultSeverity, options: [] };
    const options = [value['options'] ?? []].flat();
    return { severity: severityOf(value['severity'], file) ?? defaultSeverity, options };
  }
  return new Map(Object.entries(rules).map(([name, value]) => [ruleNameOf(name), { ...read(value), file }]));
}

/** TSLint finds the file `noFooRule.js` for both `no-foo` and `noFoo`. */
export function ruleNameOf(written: string): string {
  return written.replace(/-(?=\d)/g, '').replace(/(?<=.)[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Bases come before what extends them. */
async function chainOf(file: string, extenders: readonly string[], cwd: string | undefined): Promise<ConfigInChain[]> {
  if (extenders.includes(file)) {
    throw new UsageError(`These configs extend each other: ${[...extenders, file].join(' → ')}.`);
  }
  try {
    const content = await contentOf(file);
    checkAgainst(content, SCHEMA, '');
    const written = content as Written;
    const bases: ConfigInChain[] = [];
    for (const name of listIn(written.extends)) {
      bases.push(...(await chainOf(resolveTslintBase(name, file, cwd), [...extenders, file], cwd)));
    }
    const folders = listIn(written.rulesDirectory).map((name) => resolveFolder(name, file, 'rulesDirectory'));
    return [...bases, { file, written, folders }];
  } catch (error) {
    throw foundIn(file, error);
  }
}

async function contentOf(file: string): Promise<unknown> {
  const yaml = /\.ya?ml$/.test(file) ? readText(file) : undefined;
  if (yaml === undefined && !languageOf(file)) return readJson(file);
  try {
    if (yaml !== undefined) return (await import('yaml')).parse(yaml, { merge: true }) ?? {};
    return isInNodeModules(file) ? requireModule(file) : await evaluateModule(file);
  } catch (cause) {
    throw loadError(file, cause);
  }
}

/** `undefined` for the default. Throws a `UsageError` for a misspelling, which TSLint would take for the default. */
function severityOf(written: unknown, file: string): Severity | undefined {
  const name = typeof written === 'string' ? written.toLowerCase() : written;
  if (name == null || name === 'default') return undefined;
  const severity = SEVERITIES.get(name as string);
  if (severity !== undefined) return severity;
  throw new UsageError(
    `${file}: A severity is "off", "warning", "error" or "default", not ${JSON.stringify(written)}.`,
  );
}

function excludeOf({ file, written }: ConfigInChain): TslintConfig['exclude'] {
  const folder = path.dirname(file);
  const globs = listIn(written.linterOptions?.exclude).map((glob) => relativePath(folder, path.resolve(folder, glob)));
  return { folder, globs: globs.filter(Boolean) };
}

function listIn(written: string | string[] | undefined): string[] {
  return [written ?? []].flat();
}
