import type { Encoding } from '../base/files/encoding.ts';
import { memoized } from '../base/memoized.ts';
import type { KeptResult } from '../base/results/result.ts';
import { toJson } from '../base/schema/plain-data.ts';
import { builtInRules } from '../rule/built-in-rules.ts';
import { pluginOfRule, type Settings } from '../rule/settings.ts';
import { isJavaScriptFile } from '../syntax/source-kinds.ts';
import { mayConfigureRules } from './directives/parse.ts';

export interface FileToLint {
  path: string;
  text: string;
  encoding?: Encoding;
  settings: Settings;
  kept?: KeptResult | undefined;
}

export interface LoadedFile extends FileToLint {
  encoding: Encoding;
}

const jsonTexts = new WeakMap<object, string>();

/** For an object that many files share. */
export function jsonOf(shared: object): string {
  return memoized(jsonTexts, shared, toJson);
}

const TYPED_RULES = [...builtInRules.keys()].filter((id) => builtInRules.get(id)!.needsTypes);
const TYPED_RULES_OF_JAVASCRIPT = TYPED_RULES.filter((id) => !builtInRules.get(id)!.typescriptOnly);

export function needsTypes(file: FileToLint): boolean {
  const { kept, settings } = file;
  if (!kept?.hasBuiltInRules && hasTypedBuiltIn(file)) return true;
  return settings.plugins?.some(({ name, typedRules }) => !kept?.plugins[name] && mayRunAny(typedRules, file)) ?? false;
}

export function hasTypedBuiltIn(file: FileToLint): boolean {
  const ids = isJavaScriptFile(file.path) ? TYPED_RULES_OF_JAVASCRIPT : TYPED_RULES;
  return mayRunAny(file.settings.plugins ? ids.filter((id) => !pluginOfRule(id, file.settings)) : ids, file);
}

export function hasTypedPlugin(file: FileToLint): boolean {
  return file.settings.plugins?.some(({ typedRules }) => mayRunAny(typedRules, file)) ?? false;
}

export function mayRunAny(ids: readonly string[], { text, settings }: FileToLint): boolean {
  if (ids.some((id) => settings.rules[id]?.severity)) return true;
  return settings.inlineConfig && mayConfigureRules(text) && ids.some((id) => text.includes(id));
}
