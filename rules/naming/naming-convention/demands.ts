import { requiresQuotes } from '../../shared/edits/key-quotes.ts';
import { regexFrom } from '../../shared/options/patterns.ts';
import { FORMATS } from './formats.ts';
import type { Entry, RegexTest, Underscore } from './options.ts';

/** What a name fails to do. */
interface Demand {
  messageId: 'missingAffix' | 'unwantedUnderscore' | 'wrongFormat' | 'failsPattern';
  data: Record<string, string>;
}

type Side = 'start' | 'end';

/** For each setting, the runs of underscores to try in turn. The empty one makes the others optional. */
const UNDERSCORES = {
  allow: ['_', ''],
  allowDouble: ['__', ''],
  allowSingleOrDouble: ['__', '_', ''],
  require: ['_'],
  requireDouble: ['__'],
} satisfies Record<Exclude<Underscore, 'forbid'>, string[]>;

/** The first demand of the entry that the name does not meet. Each check takes what it matched off the name. */
export function unmetDemand(name: string, entry: Entry): Demand | undefined {
  const rest = trimAffixes(name, entry);
  if (typeof rest !== 'string') return rest;
  const { custom, format } = entry;
  if (custom && !passes(rest, custom)) {
    return { messageId: 'failsPattern', data: { must: custom.match ? 'must' : 'must not', pattern: custom.regex } };
  }
  if (!format?.length || (format.some((one) => FORMATS[one](rest)) && !requiresQuotes(name))) return undefined;
  const part = rest === name ? 'it' : `\`${rest}\``;
  return { messageId: 'wrongFormat', data: { part, formats: format.join(' or ') } };
}

export function passes(name: string, test: string | RegexTest): boolean {
  return typeof test === 'string' ? regexFrom(test).test(name) : regexFrom(test.regex).test(name) === test.match;
}

function trimAffixes(name: string, entry: Entry): string | Demand {
  let rest = trimUnderscores(name, 'start', entry.leadingUnderscore);
  if (typeof rest === 'string') rest = trimUnderscores(rest, 'end', entry.trailingUnderscore);
  if (typeof rest === 'string') rest = trim(rest, 'start', entry.prefix);
  return typeof rest === 'string' ? trim(rest, 'end', entry.suffix) : rest;
}

function trimUnderscores(name: string, side: Side, setting: Underscore | undefined): string | Demand {
  if (setting !== 'forbid') return trim(name, side, setting && UNDERSCORES[setting]);
  return hasAffix(name, side, '_') ? { messageId: 'unwantedUnderscore', data: { side } } : name;
}

function trim(name: string, side: Side, affixes: readonly string[] | undefined): string | Demand {
  if (!affixes?.length) return name;
  const affix = affixes.find((candidate) => hasAffix(name, side, candidate));
  if (affix === undefined) {
    return { messageId: 'missingAffix', data: { side, affixes: affixes.map((one) => `\`${one}\``).join(' or ') } };
  }
  return side === 'start' ? name.slice(affix.length) : name.slice(0, name.length - affix.length);
}

function hasAffix(name: string, side: Side, affix: string): boolean {
  return side === 'start' ? name.startsWith(affix) : name.endsWith(affix);
}
