import { withoutUndefined } from '../../../config/read.ts';
import { RuleRegistry } from '../../../config/registry.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import type { Translation } from '../model.ts';
import { ESLINTRC_MAJOR } from './built-in-configs.ts';
import { readEslintConfig } from './cascade.ts';
import { globalCorrections } from './eslintrc-globals.ts';
import { Fates } from './fates.ts';
import { withEnvironments } from './globals.ts';
import { writtenIgnores } from './ignores.ts';
import { compilerBlock, withCompilerRules, withImportSettings } from './imports.ts';
import { installedMajor } from './packages.ts';
import type { Reading } from './reading.ts';
import { translateRules } from './rules.ts';
import { Sections } from './sections.ts';
import { writeAllRules, writeFewestRules } from './write-rules.ts';
import { writeGlobals, writeSharedSettings } from './write-settings.ts';

/**
 * `extender` has the rules of the config that extends this one.
 * Without it, the translation stands alone, and is as short as presets can make it.
 */
export async function translateEslint(file: string, folder: string, extender?: RuleRegistry): Promise<Translation> {
  const reading: Reading = { folder, blocks: [], ignores: [], plugins: new Map(), notes: new Set() };
  const format = await readEslintConfig(file, reading);
  const blocks = withEnvironments(withImportSettings(reading.blocks, folder));
  const versions = {
    eslint: installedMajor('eslint', folder) ?? (format === 'flat' ? Infinity : ESLINTRC_MAJOR),
    typescriptEslint: installedMajor('@typescript-eslint/eslint-plugin', folder) ?? Infinity,
  };
  const registry = extender ?? new RuleRegistry();
  await registry.loadOptionChecks(builtInRules.keys());
  const fates = new Fates(reading, registry);
  const { rules, account, notes } = await translateRules([...blocks, compilerBlock(blocks)], fates, versions);

  const sections = new Sections(blocks.map(({ scope }) => scope));
  (extender ? writeAllRules : writeFewestRules)(rules, sections);
  const corrections = format === 'flat' ? [] : await globalCorrections(reading.blocks, folder, !extender);
  writeGlobals([...corrections, ...blocks], sections);
  const hasPlugins = account.some(({ fate }) => fate === 'plugin');
  if (hasPlugins) notes.push(...writeSharedSettings(blocks, sections));
  const { extends: presets, ...settings } = sections.toConfig();
  const ignores = writtenIgnores(reading.ignores);
  const config = {
    ...(presets && { extends: presets }),
    ...(ignores.length > 0 && { ignores }),
    ...(Object.keys(fates.plugins).length > 0 && { plugins: fates.plugins }),
    ...settings,
  };
  return {
    config: withoutUndefined(config) as ConfigFile,
    account: withCompilerRules(account, blocks),
    notes: [...reading.notes, ...notes],
  };
}
