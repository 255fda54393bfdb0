// The `tslint` key of a config.
import path from 'node:path';
import picomatch from 'picomatch';
import { statOf } from '../../base/files/folders.ts';
import { relativePath, withLiteralParentheses } from '../../base/files/paths.ts';
import { ConfigMistake, foundIn } from '../../base/schema/check.ts';
import { didYouMean } from '../../base/text/spelling.ts';
import type { Layer } from '../../config/layer.ts';
import type { EntryCheck, RuleRegistry } from '../../config/registry.ts';
import { checkOptions, type RuleEntry } from '../../config/rule-entry.ts';
import type { TslintSection } from '../../config/schema.ts';
import type { Catalog } from '../../rule/catalog.ts';
import { bridgedId } from '../../rule/tslint-names.ts';
import { isJavaScriptFile, isTypeScriptFile } from '../../syntax/source-kinds.ts';
import { readEntries, readTslintConfig, type TslintConfig, type TslintEntry } from './config-file.ts';
import { findTslint, NOT_INSTALLED } from './package.ts';
import { resolveFolder } from './resolve.ts';

type Entries = readonly (readonly [name: string, entry: TslintEntry])[];

/** Adds TSLint's rules to the registry. `file` holds the section. Throws a `ConfigMistake` or a `UsageError`. */
export async function tslintLayers(section: TslintSection, file: string, registry: RuleRegistry): Promise<Layer[]> {
  const tslint = findTslint(file, registry.cwd);
  if (!tslint) throw new ConfigMistake('tslint', NOT_INSTALLED);
  const lintFile = section.lintFile === undefined ? undefined : resolveLintFile(section.lintFile, file);
  const config = lintFile === undefined ? undefined : await readTslintConfig(lintFile, registry.cwd);
  const folders = [section.rulesDirectory ?? []]
    .flat()
    .map((name) => resolveFolder(name, file, 'tslint.rulesDirectory'));
  await registry.addTslint(tslint, [...folders, ...(config?.folders ?? [])]);

  checkNotation(section);
  const inline = readEntries(section.rules ?? {}, config?.defaultSeverity ?? 2, file);
  const isExcluded = excluderOf(config);
  const layerOf = async (
    home: string,
    key: string,
    entries: Entries,
    fits: (file: string) => boolean,
  ): Promise<Layer> => ({
    origin: `${home}, ${key}`,
    rules: await checked(entries, key, registry),
    matches: (_, linted) => fits(linted) && !isExcluded(linted),
  });
  const inlineLayer = await layerOf(file, 'tslint.rules', [...inline], () => true);
  if (!config) return [inlineLayer];
  const notInline = (rules: TslintConfig['rules']): Entries => [...rules].filter(([name]) => !inline.has(name));
  return [
    await layerOf(lintFile!, 'rules', notInline(config.rules), isTypeScriptFile),
    await layerOf(lintFile!, 'jsRules', notInline(config.jsRules), isJavaScriptFile),
    inlineLayer,
  ];
}

/** TSLint would take `["error", …]` to mean off. */
function checkNotation({ rules = {} }: TslintSection): void {
  const [name] = Object.entries(rules).find(([, entry]) => Array.isArray(entry) && typeof entry[0] !== 'boolean') ?? [];
  if (name === undefined) return;
  throw new ConfigMistake(`tslint.rules.${name}`, 'Write `[true, …options]` or `{ "severity": …, "options": […] }`.');
}

function excluderOf(config: TslintConfig | undefined): (file: string) => boolean {
  if (!config?.exclude) return () => false;
  const { folder, globs } = config.exclude;
  const matches = picomatch(globs.map(withLiteralParentheses), { nonegate: true });
  return (file) => matches(relativePath(folder, file));
}

function resolveLintFile(name: string, from: string): string {
  const file = path.resolve(path.dirname(from), name);
  if (statOf(file)?.isFile()) return file;
  throw new ConfigMistake('tslint.lintFile', `The file "${name}" was not found.`);
}

/** A rule that is off need not exist: shared configs turn off the rules of packages that may not be installed. */
async function checked(entries: Entries, section: string, registry: RuleRegistry): Promise<Map<string, RuleEntry>> {
  const { catalog } = registry;
  const checks: EntryCheck[] = [];
  const rules = new Map<string, RuleEntry>();
  for (const [name, { severity, options, file }] of entries) {
    const rule = catalog.get(bridgedId(name));
    const key = `${section}.${name}`;
    try {
      if (severity > 0 && !rule) throw new ConfigMistake(key, explainUnknown(name, catalog));
      if (severity > 0) checkOptions(rule!, options, key);
      if (severity > 0) checks.push({ id: bridgedId(name), options, key, origin: file });
    } catch (error) {
      throw foundIn(file, error);
    }
    if (rule) rules.set(bridgedId(name), { severity, options });
  }
  await registry.checkEntries(checks);
  return rules;
}

function explainUnknown(name: string, catalog: Catalog): string {
  const prefix = bridgedId('');
  const known = [...catalog.keys()].flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : []));
  return `There is no rule "${name}" in TSLint or in a "rulesDirectory".${didYouMean(name, known)}`;
}
