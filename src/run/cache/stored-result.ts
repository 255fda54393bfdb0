// A file's result is stored in parts, one for the built-in rules and one for each plugin, which go out of date apart.
import { relativePath } from '../../base/files/paths.ts';
import { unsuppressed } from '../../base/results/message.ts';
import type { FactList, FileResult, KeptResult } from '../../base/results/result.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import { hashOf } from '../../base/text/hash.ts';
import { CORE_PREFIX } from '../../config/plugins/core-rules.ts';
import { hasTypedBuiltIn, jsonOf, mayRunAny, type FileToLint } from '../../engine/file-to-lint.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import { hasPrefix, prefixOfRule } from '../../rule/catalog.ts';
import { pluginOfRule, type PluginRef, type Settings } from '../../rule/settings.ts';
import type { CompilerOptions } from '../../syntax/compiler-options.ts';
import type { CacheStore } from './store.ts';

/** No prefix holds a space. */
const BUILT_IN = 'built in';

interface Part {
  /** A digest of the settings that its rules can see. */
  settings: string;
  isTyped: boolean;
  /** The main file of its plugin, from the root. */
  plugin?: string;
  /** Why it no longer holds, as a clause. */
  outdatedBy?: string;
}

export interface StoredResult {
  /** A digest of the file's text. */
  text: string;
  /** A digest of all its settings and compiler options. */
  settings: string;
  /** By prefix. */
  parts: Record<string, Part>;
  /** Set if the result spells out an absolute path, and so holds only under this root. */
  root?: string;
  result: FileResult;
}

export interface SettingsDigests {
  whole: string;
  /** By prefix. */
  parts: Map<string, string>;
}

export type Lookup = { result: FileResult } | { reason: string; kept?: KeptResult | undefined };

export function digestsOf(settings: Settings, compilerOptions: CompilerOptions, store: CacheStore): SettingsDigests {
  const digest = (value: object): string => hashOf(store.portable(toJson(value) + jsonOf(compilerOptions)));
  const { rules, plugins = [], ...common } = settings;
  const ofPart = (plugin: PluginRef | undefined): string =>
    digest([common, plugin, Object.entries(rules).filter(([id]) => pluginOfRule(id, settings) === plugin)]);
  // A plugin that takes a prefix decides which built-in rules a comment can turn on.
  const replaced = plugins
    .filter(({ name, isPartial }) => !isPartial && hasPrefix(builtInRules, name))
    .map(({ name }) => name);
  const parts = new Map([
    [BUILT_IN, ofPart(undefined) + replaced.join()],
    ...plugins.map((plugin) => [plugin.name, ofPart(plugin)] as const),
  ]);
  return { whole: digest(settings), parts };
}

export function partsOfResult(
  file: FileToLint,
  result: FileResult,
  digests: SettingsDigests,
  root: string,
): StoredResult['parts'] {
  const parts: StoredResult['parts'] = {
    [BUILT_IN]: { settings: digests.parts.get(BUILT_IN)!, isTyped: hasTypedBuiltIn(file) },
  };
  for (const { name, typedRules, file: main } of file.settings.plugins ?? []) {
    const use = result.plugins?.[name];
    const isTyped = use?.usedClassicProgram ?? mayRunAny(typedRules, file);
    if (use) parts[name] = { settings: digests.parts.get(name)!, isTyped, plugin: relativePath(root, main) };
  }
  return parts;
}

/** What can be used of a result that was stored for the same text. */
export function lookUpIn(stored: StoredResult, { settings }: FileToLint, digests: SettingsDigests): Lookup {
  const { result, parts } = stored;
  const reasonAgainst = (name: string): string | undefined => {
    const { outdatedBy, settings: digest } = parts[name]!;
    const reason = digest === digests.parts.get(name) ? outdatedBy : 'the settings have changed';
    const subject =
      name === BUILT_IN ? 'the built-in rules' : name === CORE_PREFIX ? "ESLint's rules" : `the plugin "${name}"`;
    return reason && `for ${subject}, ${reason}`;
  };
  const outdated = Object.keys(parts).filter(reasonAgainst);
  if (outdated.length === 0 && stored.settings === digests.whole) return { result };
  const reason = outdated.map(reasonAgainst).join('; ') || 'the settings have changed';

  // Notices and syntax errors belong to no part, and the marks of a plugin may have decided what other rules report.
  const all = [...result.messages, ...result.suppressed];
  const isEntangled = result.notices !== undefined || all.some(({ fatal }) => fatal);
  if (isEntangled || outdated.some((name) => result.plugins?.[name]?.markedVariables)) return { reason };

  const holds = (name: string): boolean => name in parts && !outdated.includes(name);
  // A rule of a plugin that has since left the config is no built-in one.
  const partOf = (id: string): string => {
    const prefix = prefixOfRule(id) ?? CORE_PREFIX;
    return pluginOfRule(id, settings)?.name ?? (builtInRules.has(id) ? BUILT_IN : prefix);
  };
  // Rules of two parts may share one list of facts.
  const isSplit = ({ ruleIds }: FactList): boolean => new Set(ruleIds.map((id) => holds(partOf(id)))).size > 1;
  if (result.pending?.lists.some(isSplit)) return { reason };
  const kept: KeptResult = {
    hasBuiltInRules: holds(BUILT_IN),
    plugins: Object.fromEntries(Object.entries(result.plugins ?? {}).filter(([name]) => holds(name))),
    messages: all.flatMap((message) =>
      message.ruleId !== null && holds(partOf(message.ruleId)) ? unsuppressed(message) : [],
    ),
    marks: result.marks,
    factLists: (result.pending?.lists ?? []).filter(({ ruleIds }) => ruleIds.every((id) => holds(partOf(id)))),
    unresolvedImports: holds(BUILT_IN) && parts[BUILT_IN]!.isTyped ? result.unresolvedImports : undefined,
  };
  return { reason, kept };
}
