import { memoized } from '../base/memoized.ts';
import { toJson } from '../base/schema/plain-data.ts';
import { builtInRules } from '../rule/built-in-rules.ts';
import type { Settings } from '../rule/settings.ts';
import { isJavaScriptFile } from '../syntax/source-kinds.ts';
import { mayConfigureRules } from './directives/parse.ts';

/** A file to lint. */
export interface FileToLint {
  path: string;
  text: string;
  settings: Settings;
}

const jsonTexts = new WeakMap<object, string>();

/** For an object that many files share. */
export function jsonOf(shared: object): string {
  return memoized(jsonTexts, shared, toJson);
}

const TYPED_RULES = [...builtInRules.keys()].filter((id) => builtInRules.get(id)!.needsTypes);
const TYPED_RULES_OF_JAVASCRIPT = TYPED_RULES.filter((id) => !builtInRules.get(id)!.typescriptOnly);

export function needsTypes(target: FileToLint): boolean {
  return (
    mayRunAny(isJavaScriptFile(target.path) ? TYPED_RULES_OF_JAVASCRIPT : TYPED_RULES, target) || hasTypedPlugin(target)
  );
}

export function hasTypedPlugin(target: FileToLint): boolean {
  return target.settings.plugins?.some(({ typedRules }) => mayRunAny(typedRules, target)) ?? false;
}

function mayRunAny(ids: readonly string[], { text, settings }: FileToLint): boolean {
  if (ids.some((id) => settings.rules[id]?.severity)) return true;
  return settings.inlineConfig && mayConfigureRules(text) && ids.some((id) => text.includes(id));
}
