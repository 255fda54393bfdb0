import fs from 'node:fs';
import path from 'node:path';
import fastGlob from 'fast-glob';
import { attempt } from '../../../base/errors.ts';
import { anyFileIn, specifierOf } from '../../../base/files/packages.ts';
import { isInside, relativePath, withSlashes } from '../../../base/files/paths.ts';
import { compareText } from '../../../base/text/words.ts';
import type { RuleEntry } from '../../../config/rule-entry.ts';
import type { ConfigFile } from '../../../config/schema.ts';
import { readTslintConfig, type TslintConfig } from '../../tslint/config-file.ts';
import { findTslint } from '../../tslint/package.ts';
import { resolveTslintBase } from '../../tslint/resolve.ts';
import { findRuleFiles, type RuleFile } from '../../tslint/rule-files.ts';
import { NOT_BUILT_IN, type Choices, type MigratedRule, type Translation } from '../model.ts';
import { verdictOn } from './fates.ts';
import { changesFrom, writeSections, type Sections } from './sections.ts';

type RuleFiles = ReadonlyMap<string, RuleFile> | undefined;

/** Translates `file` for a config of ours in `folder`, which extends it or else replaces it. Throws a `UsageError`. */
export async function translateTslint(
  file: string,
  folder: string,
  isExtended: boolean,
  { builtInOnly, workspace }: Choices = {},
): Promise<Translation> {
  const original = await readTslintConfig(file, folder);
  const ours = anyFileIn(folder);
  const tslint = builtInOnly ? undefined : findTslint(ours, folder);
  const ruleFiles = tslint === undefined ? undefined : findRuleFiles(tslint, original.folders);
  const { sections, account } = translateRules(original, ruleFiles);

  const preset = tslint && original.presets.at(-1);
  const base =
    preset && translateRules(await readTslintConfig(resolveTslintBase(preset, ours, folder)), ruleFiles).sections;
  const changes = base && changesFrom(base, sections);

  const bridged = account.flatMap(({ name, fate }) => (fate === 'bridge' ? ruleFiles!.get(name)! : []));
  const rulesDirectory = original.folders
    .filter((each) => bridged.some((ruleFile) => path.dirname(ruleFile.file) === each))
    .map((each) => spellFolder(each, folder));
  const ignores = ignoresOf(original, folder);
  const config: ConfigFile = {
    ...(changes && { extends: [preset] }),
    ...(ignores.length > 0 && { ignores }),
    // A preset of TSLint's starts the bridge by itself.
    ...(bridged.length > 0 && !changes && { tslint: {} }),
    ...(rulesDirectory.length > 0 && { tslint: { rulesDirectory } }),
    ...writeSections(changes || sections),
  };
  if (!isExtended) {
    const apart = (workspace?.packages ?? []).flatMap((each) =>
      each !== folder && isInside(folder, each) ? relativePath(folder, each) : [],
    );
    const notes = nestedConfigNotes(file, folder, [...ignores, ...apart]);
    const asAsked = (rule: MigratedRule): MigratedRule =>
      rule.fate === 'unsupported' ? { ...rule, detail: NOT_BUILT_IN } : rule;
    return { config, account: builtInOnly ? account.map(asAsked) : account, notes };
  }
  // `migrate` writes these presets into `extends`, and has said once which of their rules are about layout.
  const isPreset = tslint !== undefined && isInside(path.dirname(tslint), file);
  return { config, account: account.filter(({ fate }) => !isPreset || fate !== 'formatter'), notes: [] };
}

/** The nearest config applies alone, in TSLint as here, so each needs a translation of its own. */
function nestedConfigNotes(file: string, folder: string, ignores: readonly string[]): string[] {
  const options = {
    cwd: folder,
    ignore: ['**/node_modules', ...ignores],
    followSymbolicLinks: false,
    suppressErrors: true,
  };
  return fastGlob
    .sync('*/**/tslint.{json,yaml,yml}', options)
    .filter((nested) => path.resolve(folder, nested) !== file)
    .sort(compareText)
    .map((nested) => `${nested} holds the rules for its own folder. Run \`tslint-ng migrate\` there too.`);
}

function translateRules(original: TslintConfig, ruleFiles: RuleFiles): { sections: Sections; account: MigratedRule[] } {
  const account = new Map<string, MigratedRule>();
  function translate(entries: TslintConfig['rules']): Sections['typescript'] {
    const rules = new Map<string, Required<RuleEntry>>();
    for (const [name, entry] of entries) {
      if (entry.severity === 0) continue;
      const { account: own, rule } = verdictOn(name, entry, ruleFiles);
      // With other options, a rule may have another fate in JavaScript files.
      const earlier = account.get(name);
      if (!earlier) account.set(name, own);
      else if (earlier.fate !== own.fate) account.set(`${name} (jsRules)`, { ...own, detail: inJavaScript(own) });
      if (rule) rules.set(rule.id, { severity: entry.severity, options: rule.options });
    }
    return rules;
  }
  const sections = { typescript: translate(original.rules), javascript: translate(original.jsRules) };
  return { sections, account: [...account.values()] };
}

function inJavaScript({ detail }: MigratedRule): string {
  return detail ? `in JavaScript files; ${detail}` : 'in JavaScript files';
}

function ignoresOf({ exclude }: TslintConfig, folder: string): string[] {
  if (!exclude) return [];
  return exclude.globs.flatMap((glob) => {
    const absolute = path.resolve(exclude.folder, glob);
    // With no slash, a glob of ours would match at any depth.
    if (isInside(folder, absolute)) return relativePath(folder, absolute).replace(/^[^/]*$/, './$&');
    const [head = '', ...rest] = absolute.split(`${path.sep}**${path.sep}`);
    return rest.length > 0 && isInside(head, folder) ? withSlashes(['', ...rest].join('/**/').slice(1)) : [];
  });
}

/** The real path of a package may hold its version, so the link to it is better where there is one. */
function spellFolder(target: string, folder: string): string {
  const link = path.join(folder, 'node_modules', target.split(`${path.sep}node_modules${path.sep}`).at(-1)!);
  const isLinked = attempt(() => fs.realpathSync(link)) === target;
  return specifierOf(isLinked ? link : target, folder);
}
