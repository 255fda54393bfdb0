import { withoutUndefined } from '../../../config/read.ts';
import { RuleRegistry } from '../../../config/registry.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { canonicalName } from '../../../rule/catalog.ts';
import type { Choices, RuleAccount, Translation } from '../model.ts';
import { ESLINTRC_MAJOR } from './built-in-configs.ts';
import { readEslintConfig } from './cascade.ts';
import { globalCorrections } from './eslintrc-globals.ts';
import { Fates } from './fates.ts';
import { withEnvironments } from './globals.ts';
import { writtenIgnores } from './ignores.ts';
import { compilerBlock, resolvesTypeScript, withCompilerRules, withImportSettings } from './imports.ts';
import { readLintScripts } from './lint-script.ts';
import { splitMergedPlugins } from './merged-plugins.ts';
import { installedMajor } from './packages.ts';
import { withPackageNames } from './portable.ts';
import { emptyReading, type Block, type Reading } from './reading.ts';
import { translateRules } from './rules.ts';
import { EVERYWHERE } from './scope.ts';
import { Sections } from './sections.ts';
import { settingsInUse } from './shared-settings.ts';
import { writeAllRules, writeFewestRules } from './write-rules.ts';
import { writeGlobals, writeLinterOptions, writeSharedSettings } from './write-settings.ts';

/**
 * `extender` has the rules of the config that extends this one.
 * Without it, the translation stands alone, and is as short as presets can make it.
 */
export async function translateEslint(
  file: string,
  folder: string,
  extender?: RuleRegistry,
  { builtInOnly, workspace }: Choices = {},
): Promise<Translation> {
  const reading = emptyReading(folder, workspace);
  const format = await readEslintConfig(file, reading);
  const versions = {
    eslint: installedMajor('eslint', folder) ?? (format === 'flat' ? Infinity : ESLINTRC_MAJOR),
    typescriptEslint: installedMajor('@typescript-eslint/eslint-plugin', folder) ?? Infinity,
  };
  if (!extender) {
    const unusedDisableComments = format === 'flat' && versions.eslint > ESLINTRC_MAJOR ? 'warn' : 'off';
    reading.blocks.unshift({ scope: EVERYWHERE, linterOptions: { unusedDisableComments } });
    readLintScripts(reading);
    if (!builtInOnly) await splitMergedPlugins(reading);
  }
  const given = withOnlyWarn(reading);
  const unprepared = resolvesTypeScript(given) ? [] : given;
  const blocks = withEnvironments(unprepared.length > 0 ? withImportSettings(given, folder) : given);
  const registry = extender ?? new RuleRegistry();
  await registry.loadOptionChecks();
  // A config that extends ESLint's keeps ESLint's plugins as its source of rules too.
  const fates = new Fates(reading, registry, extender ? 'plugin' : builtInOnly ? 'built-in-only' : 'built-in');
  const { rules, account, notes } = await translateRules([...blocks, compilerBlock(unprepared)], fates, versions);

  const sections = new Sections(blocks.map(({ scope }) => scope));
  (extender ? writeAllRules : writeFewestRules)(rules, sections, fates.builtInRules);
  const corrections = format === 'flat' ? [] : await globalCorrections(reading.blocks, folder, !extender);
  writeGlobals([...corrections, ...blocks], sections);
  writeLinterOptions(blocks, reading, sections);
  notes.push(...writeSharedSettings(settingsInUse(blocks, account), sections));
  const { extends: presets, ...settings } = sections.toConfig();
  const ignores = writtenIgnores(reading.ignores);
  const config = {
    ...(presets && { extends: presets }),
    ...(ignores.length > 0 && { ignores }),
    ...(Object.keys(fates.plugins).length > 0 && { plugins: fates.plugins }),
    ...(extender ? settings : (withPackageNames(settings) as object)),
  };
  return {
    config: withoutUndefined(config) as ConfigFile,
    account: withCompilerRules(account, unprepared).map((rule) => asSpelled(rule, reading)),
    notes: [...reading.notes, ...notes],
    fileGlobs: [...reading.fileGlobs],
  };
}

/** eslint-plugin-only-warn has no rules. It patches ESLint, so that each error becomes a warning. */
function withOnlyWarn({ blocks, plugins }: Reading): Block[] {
  if (![...plugins.keys()].some((prefix) => /^only-?warn$/i.test(prefix))) return blocks;
  return blocks.map(({ rules = [], ...block }) => ({
    ...block,
    rules: new Map([...rules].map(([name, entry]) => [name, { ...entry, severity: entry.severity && 1 }])),
  }));
}

function asSpelled(rule: RuleAccount, { spellings }: Reading): RuleAccount {
  const name = spellings.get(rule.name);
  if (name === undefined) return rule;
  const runs = rule.fate === 'native' || rule.fate === 'plugin';
  return { ...rule, name, becomes: rule.becomes ?? (runs ? [canonicalName(rule.name)] : undefined) };
}
