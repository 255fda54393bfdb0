import { canonicalName, successorsOf, type Catalog } from '../../rule/catalog.ts';
import { listOf } from '../../text/words.ts';
import { extentOf, type LintMessage, type SuppressedMessage } from '../message.ts';
import type { Source } from '../source.ts';
import type { Toggle } from './parse.ts';

const ALL = '';

/** One name in one comment. */
interface Switch {
  toggle: Toggle;
  /** As written, or `ALL`. */
  name: string;
  ruleIds: readonly string[];
  isUsed: boolean;
}

export interface Sorted {
  messages: LintMessage[];
  suppressed: SuppressedMessage[];
}

/** Splits sorted messages by the file's disable comments, and adds a warning for each comment that does nothing. */
export function applyToggles(all: LintMessage[], toggles: readonly Toggle[], source: Source, catalog: Catalog): Sorted {
  if (toggles.length === 0) return { messages: all, suppressed: [] };
  const switches = toggles.flatMap(switchesOf);
  const findOnLine = lineSwitchFinder(switches);
  const findOpen = openSwitchFinder(switches, source);
  const sorted: Sorted = { messages: [], suppressed: [] };
  for (const message of all) {
    const active = message.ruleId === null || message.fatal ? undefined : (findOpen(message) ?? findOnLine(message));
    if (!active) {
      sorted.messages.push(message);
      continue;
    }
    active.isUsed = true;
    sorted.suppressed.push({ ...message, suppressions: [{ kind: 'directive', justification: active.toggle.reason }] });
  }
  // Where a rule failed, nobody knows what it would have reported.
  if (!all.some(({ fatal }) => fatal)) sorted.messages.push(...unusedWarnings(switches, source, catalog));
  return sorted;
}

function switchesOf(toggle: Toggle): Switch[] {
  return (toggle.names.length > 0 ? toggle.names : [ALL]).map((name) => ({
    toggle,
    name,
    ruleIds: [canonicalName(name), ...(successorsOf(name) ?? [])],
    isUsed: false,
  }));
}

function covers({ toggle, name, ruleIds }: Switch, ruleId: string): boolean {
  if (toggle.isTslint && ruleId === 'ban-tslint-comment') return false;
  return name === ALL || ruleIds.includes(ruleId);
}

type Finder = (message: LintMessage) => Switch | undefined;

function lineSwitchFinder(switches: readonly Switch[]): Finder {
  const byLine = new Map<number, Switch[]>();
  for (const each of switches) {
    const { action, comment } = each.toggle;
    if (!action.endsWith('-line')) continue;
    const line = action === 'disable-line' ? comment.loc.start.line : comment.loc.end.line + 1;
    byLine.set(line, [...(byLine.get(line) ?? []), each]);
  }
  return ({ line, ruleId }) => byLine.get(line)?.find((each) => covers(each, ruleId!));
}

function openSwitchFinder(switches: readonly Switch[], source: Source): Finder {
  const blocks = switches.filter(({ toggle }) => !toggle.action.endsWith('-line'));
  return ({ line, column, ruleId }) => {
    const offset = source.offsetAt({ line, column: column - 1 });
    const latest = blocks.findLast((each) => each.toggle.comment.range[0] <= offset && covers(each, ruleId!));
    return latest?.toggle.action === 'disable' ? latest : undefined;
  };
}

function unusedWarnings(switches: readonly Switch[], source: Source, catalog: Catalog): LintMessage[] {
  // Another tool may need a name that we do not know, and TSLint a comment of its own with no name.
  const isOurs = ({ toggle, name, ruleIds }: Switch): boolean =>
    name === ALL ? !toggle.isTslint : catalog.has(ruleIds[0]!);
  const unusedNames = new Map<Toggle, string[]>();
  for (const each of switches) {
    if (each.isUsed || each.toggle.action === 'enable' || !isOurs(each)) continue;
    unusedNames.set(each.toggle, [...(unusedNames.get(each.toggle) ?? []), each.name]);
  }
  return [...unusedNames].map(([toggle, names]) => {
    const quoted = listOf(
      names.map((name) => `"${name}"`),
      'or',
    );
    const message =
      names.length >= toggle.names.length
        ? `This unused disable comment suppresses nothing${names[0] === ALL ? '' : ` from ${quoted}`}. Remove it.`
        : `This disable comment suppresses nothing from ${quoted}. Remove the unused name.`;
    return {
      ruleId: null,
      severity: 1,
      message,
      messageId: 'unusedDisable',
      ...extentOf(toggle.comment.range, source),
    };
  });
}
