import { extentOf, rangeOfExtent, type LintMessage, type SuppressedMessage } from '../../base/results/message.ts';
import type { LineIndex } from '../../base/text/lines.ts';
import { listOf } from '../../base/text/words.ts';
import { explainUnknownRule, prefixOfRule, ruleIdIn, type Catalog } from '../../rule/catalog.ts';
import type { Settings, Severity } from '../../rule/settings.ts';
import { bridgedId } from '../../rule/tslint-names.ts';
import { hasPlugin, wasBuiltInLater } from './later-rules.ts';
import { isOfPlugin, type Toggle } from './parse.ts';
import { ALL, covers, SwitchList, switchesOf, type Switch } from './switches.ts';

type Lines = Pick<LineIndex, 'offsetAt' | 'positionAt'>;

export interface Sorted {
  messages: LintMessage[];
  suppressed: SuppressedMessage[];
}

/** The rules that a file's comments are judged by. */
export interface RuleSetup {
  catalog: Catalog;
  rules: Settings['rules'];
  /** Of a comment that suppresses nothing, if the config gives one. */
  unusedSeverity: Severity | undefined;
}

/** Splits sorted messages by the file's disable comments, and adds a message for each comment that does nothing. */
export function applyToggles(all: LintMessage[], toggles: readonly Toggle[], source: Lines, setup: RuleSetup): Sorted {
  const { catalog, unusedSeverity: severity = 1 } = setup;
  if (toggles.length === 0) return { messages: all, suppressed: [] };
  const byToggle = new Map(toggles.map((toggle) => [toggle, switchesOf(toggle, catalog)]));
  const switches = [...byToggle.values()].flat();
  const findActive = activeSwitchFinder(switches, source);
  const sorted: Sorted = { messages: [], suppressed: [] };
  for (const message of all) {
    const active = message.ruleId === null || message.fatal ? undefined : findActive(message);
    if (!active) {
      sorted.messages.push(message);
      continue;
    }
    // A comment may give both spellings of a rule's name, which ESLint needs.
    for (const each of byToggle.get(active.toggle)!) each.isUsed ||= covers(each, message.ruleId!);
    sorted.suppressed.push({ ...message, suppressions: [{ kind: 'directive', justification: active.toggle.reason }] });
  }
  // Where a rule failed, nobody knows what it would have reported.
  if (severity === 0 || all.some(({ fatal }) => fatal)) return sorted;
  for (const [toggle, own] of byToggle) {
    const message = complaintAbout(toggle, own, setup);
    if (message === undefined) continue;
    const extent = extentOf(toggle.comment.range, source);
    sorted.messages.push({ ruleId: null, severity, message, messageId: 'unusedDisable', ...extent });
  }
  return sorted;
}

type Finder = (message: LintMessage) => Switch | undefined;

function activeSwitchFinder(switches: readonly Switch[], source: Lines): Finder {
  const findOnLine = lineSwitchFinder(switches);
  const findOpen = openSwitchFinder(switches, source);
  const findWithin = innerSwitchFinder(switches, source);
  return (message) => {
    const onLine = findOnLine(message);
    if (onLine?.toggle.action.startsWith('enable')) return undefined;
    return findOpen(message) ?? onLine ?? findWithin(message);
  };
}

/** TSLint drops a report if any part of it is disabled, and not only its start. */
function innerSwitchFinder(switches: readonly Switch[], source: Lines): Finder {
  const disabling = switches.filter(({ toggle }) => toggle.tool === 'tslint' && toggle.action.startsWith('disable'));
  const blocks = new SwitchList(disabling.filter(isBlock), ({ comment }) => comment.range[0]);
  const lines = new SwitchList(
    disabling.filter((each) => !isBlock(each)),
    lineOf,
  );
  return (message) => {
    const { ruleId, line, endLine } = message;
    if (!ruleId!.startsWith(bridgedId(''))) return undefined;
    const [start, end] = rangeOfExtent(message, source);
    const found = [blocks.firstBetween(start, end, ruleId!), lines.firstBetween(line, endLine, ruleId!)];
    return found.filter((each) => each !== undefined).sort(byPlace)[0];
  };
}

function isBlock({ toggle }: Switch): boolean {
  return !toggle.action.endsWith('-line');
}

function byPlace(a: Switch, b: Switch): number {
  return a.toggle.comment.range[0] - b.toggle.comment.range[0];
}

/** The line that a comment about a single line means. */
function lineOf({ action, comment }: Toggle): number {
  return action.endsWith('-next-line') ? comment.loc.end.line + 1 : comment.loc.start.line;
}

function lineSwitchFinder(switches: readonly Switch[]): Finder {
  const lines = new SwitchList(
    switches.filter((each) => !isBlock(each)),
    lineOf,
  );
  return ({ line, column, ruleId }) => (column === 0 ? undefined : lines.firstBetween(line, line, ruleId!));
}

function openSwitchFinder(switches: readonly Switch[], source: Lines): Finder {
  const blocks = new SwitchList(switches.filter(isBlock), ({ comment }) => comment.range[0]);
  return (message) => {
    const [start] = rangeOfExtent(message, source);
    const latest = blocks.lastUpTo(message.column === 0 ? start - 1 : start, message.ruleId!);
    return latest?.toggle.action === 'disable' ? latest : undefined;
  };
}

function complaintAbout(
  { action, tool, names }: Toggle,
  switches: readonly Switch[],
  { catalog, rules, unusedSeverity }: RuleSetup,
): string | undefined {
  if (action.startsWith('enable')) return undefined;
  const unusedNames = switches.filter(({ isUsed }) => !isUsed).map(({ name }) => name);
  // TSLint may need a comment of its own that names no rule.
  if (unusedNames[0] === ALL) {
    return tool === 'tslint' ? undefined : 'This unused disable comment suppresses nothing. Remove it.';
  }
  // Another tool may need a name that we do not know, but none reads a comment in our spelling.
  const isKnown = (name: string): boolean => catalog.has(ruleIdIn(catalog, name));
  const mayBeOfPlugin = (name: string): boolean => isOfPlugin(name) && !hasPlugin(catalog, prefixOfRule(name)!);
  const unknown = tool === 'tslint-ng' ? unusedNames.find((name) => !isKnown(name) && !mayBeOfPlugin(name)) : undefined;
  if (unknown !== undefined) return `This disable comment has an unused name. ${explainUnknownRule(unknown, catalog)}`;
  const mayServeEslint = (id: string): boolean =>
    tool !== 'tslint-ng' && unusedSeverity === undefined && !rules[id]?.severity && wasBuiltInLater(id, catalog);
  const quoted = unusedNames
    .filter((name) => isKnown(name) && !mayServeEslint(ruleIdIn(catalog, name)))
    .map((name) => `"${name}"`);
  if (quoted.length === 0) return undefined;
  return quoted.length === names.length
    ? `This unused disable comment suppresses nothing from ${listOf(quoted, 'or')}. Remove it.`
    : `This disable comment suppresses nothing from ${listOf(quoted, 'or')}. Remove the unused name.`;
}
