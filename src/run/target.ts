import type { Settings } from '../config/settings.ts';
import { mayConfigureRules } from '../engine/directives/parse.ts';
import { isTypeScriptFile } from '../files/languages.ts';
import { memoized } from '../memoized.ts';
import { builtInRules } from '../rule/built-in.ts';

/** A file to lint. */
export interface Target {
  path: string;
  text: string;
  settings: Settings;
}

const jsonTexts = new WeakMap<object, string>();

/** For an object that many files share. */
export function jsonOf(shared: object): string {
  return memoized(jsonTexts, shared, JSON.stringify);
}

const typedRules = [...builtInRules.values()].filter((rule) => rule.needsTypes);

export function needsTypes({ path, text, settings }: Target): boolean {
  const isTypeScript = isTypeScriptFile(path);
  const candidates = typedRules.filter((rule) => isTypeScript || !rule.typescriptOnly);
  if (candidates.some(({ name }) => settings.rules[name]?.severity)) return true;
  return settings.inlineConfig && mayConfigureRules(text) && candidates.some(({ name }) => text.includes(name));
}
