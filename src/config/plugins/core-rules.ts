// ESLint's core rules that we lack come from the user's own ESLint, as a plugin without a prefix.
import { resolveRequire } from '../../base/files/packages.ts';
import type { Catalog } from '../../rule/catalog.ts';
import type { PluginLocation } from '../../rule/settings.ts';

export const CORE_PREFIX = '';

const CONFIG_COMMENT = /\/\*\s*(?:eslint|tslint-ng)\s[^]*?\*\//g;
const RULE_TURNED_ON = /[\s,]["']?([a-z]+(?:-[a-z]+)*)["']?\s*:\s*(?:\[\s*)?["']?(?:[12]|warn|error)\b/g;

/** `undefined` if no ESLint is installed for this file. */
export function coreRulesFor(file: string): PluginLocation | undefined {
  const entry = resolveRequire('eslint/use-at-your-own-risk', file);
  return entry === undefined ? undefined : { name: CORE_PREFIX, file: entry };
}

export function mayBeCoreRule(name: string, catalog: Catalog): boolean {
  return !name.includes('/') && !catalog.has(name);
}

/** Whether a comment may turn on such a rule. Needs no parse. */
export function mayTurnOnCoreRule(text: string, catalog: Catalog): boolean {
  const entries = (text.match(CONFIG_COMMENT) ?? []).map((comment) => comment.replace(/\{[^{}]*\}/g, ''));
  return entries.some((entry) => [...entry.matchAll(RULE_TURNED_ON)].some(([, name]) => mayBeCoreRule(name!, catalog)));
}
