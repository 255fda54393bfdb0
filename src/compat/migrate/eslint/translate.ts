import { withoutUndefined } from '../../../config/read.ts';
import { RuleRegistry } from '../../../config/registry.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { canonicalName } from '../../../rule/catalog.ts';
import type { Choices, MigratedRule, Translation } from '../model.ts';
import { ESLINTRC_MAJOR } from './built-in-configs.ts';
import { readEslintConfig } from './cascade.ts';
import { globalCorrections } from './eslintrc-globals.ts';
import { RunnerFinder } from './runner-finder.ts';
import { withEnvironments } from './globals.ts';
import { writtenIgnores } from './ignores.ts';
import { compilerBlock, resolvesTypeScript, withCompilerRules, withImportSettings } from './imports.ts';
import { readLintScripts } from './lint-script.ts';
import { splitMergedPlugins } from './merged-plugins.ts';
import { installedMajor } from './packages.ts';
import { withPackageNames } from './portable.ts';
import { emptyConfig, type Block, type GatheredConfig } from './gathered-config.ts';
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
  const gathered = emptyConfig(folder, workspace);
  const format = await readEslintConfig(file, gathered);
  const versions = {
    eslint: installedMajor('eslint', folder) ?? (format === 'flat' ? Infinity : ESLINTRC_MAJOR),
    typescriptEslint: installedMajor('@typescript-eslint/eslint-plugin', folder) ?? Infinity,
  };
  if (!extender) {
    const unusedDisableComments = format === 'flat' && versions.eslint > ESLINTRC_MAJOR ? 'warn' : 'off';
    gathered.blocks.unshift({ scope: EVERYWHERE, linterOptions: { unusedDisableComments } });
    readLintScripts(gathered);
    if (!builtInOnly) await splitMergedPlugins(gathered);
  }
  const given = withOnlyWarn(gathered);
  const unprepared = resolvesTypeScript(given) ? [] : given;
  const blocks = withEnvironments(unprepared.length > 0 ? withImportSettings(given, folder) : given);
  const registry = extender ?? new RuleRegistry();
  await registry.loadOptionChecks();
  // A config that extends ESLint's keeps ESLint's plugins as its source of rules too.
  const runners = new RunnerFinder(
    gathered,
    registry,
    extender ? 'plugin' : builtInOnly ? 'built-in-only' : 'built-in',
  );
  const { rules, account, notes } = await translateRules([...blocks, compilerBlock(unprepared)], runners, versions);

  const sections = new Sections(blocks.map(({ scope }) => scope));
  (extender ? writeAllRules : writeFewestRules)(rules, sections, runners.builtInRules);
  const corrections = format === 'flat' ? [] : await globalCorrections(gathered.blocks, folder, !extender);
  writeGlobals([...corrections, ...blocks], sections);
  writeLinterOptions(blocks, gathered, sections);
  notes.push(...writeSharedSettings(settingsInUse(blocks, account), sections));
  const { extends: presets, ...settings } = sections.toConfig();
  const ignores = writtenIgnores(gathered.ignores);
  const config = {
    ...(presets && { extends: presets }),
    ...(ignores.length > 0 && { ignores }),
    ...(Object.keys(runners.plugins).length > 0 && { plugins: runners.plugins }),
    ...(extender ? settings : (withPackageNames(settings) as object)),
  };
  return {
    config: withoutUndefined(config) as ConfigFile,
    account: withCompilerRules(account, unprepared).map((rule) => asSpelled(rule, gathered)),
    notes: [...gathered.notes, ...notes],
    fileGlobs: [...gathered.fileGlobs],
  };
}

/** eslint-plugin-only-warn has no rules. It patches ESLint, so that each error becomes a warning. */
function withOnlyWarn({ blocks, plugins }: GatheredConfig): Block[] {
  if (![...plugins.keys()].some((prefix) => /^only-?warn$/i.test(prefix))) return blocks;
  return blocks.map(({ rules = [], ...block }) => ({
    ...block,
    rules: new Map([...rules].map(([name, entry]) => [name, { ...entry, severity: entry.severity && 1 }])),
  }));
}

function asSpelled(rule: MigratedRule, { spellings }: GatheredConfig): MigratedRule {
  const name = spellings.get(rule.name);
  if (name === undefined) return rule;
  const runs = rule.fate === 'native' || rule.fate === 'plugin';
  return { ...rule, name, becomes: rule.becomes ?? (runs ? [canonicalName(rule.name)] : undefined) };
}
