// What `migrate` prints. It fits one screen, whatever the size of the config.
import path from 'node:path';
import { relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { compareText, count, listOf } from '../../base/text/words.ts';
import { prefixOfRule } from '../../rule/catalog.ts';
import { HEADINGS } from './rule-list.ts';
import { OTHER_LANGUAGES, type Fate, type Migration, type MigratedRule } from './model.ts';
import type { PackageVerdicts } from './packages.ts';
import type { Trial } from './trial.ts';

export interface Findings {
  /** What paths are shown relative to. */
  root: string;
  migrations: readonly Migration[];
  /** The files that the other linter took and we cannot. */
  unlinted: readonly string[];
  packages: PackageVerdicts;
  trial: Trial;
}

const WIDTH = 100;
const LINES_OF_LOST_RULES = 8;
const MOST_ITEMS = 3;

const TOTALS: readonly [words: string, ...Fate[]][] = [
  ['built in', 'native'],
  ['from plugins', 'plugin'],
  ['from ESLint', 'eslint'],
  ['from TSLint', 'bridge'],
  ['not run', 'compiler', 'formatter', 'unsupported'],
];

export function summarize({ root, migrations, unlinted, packages, trial }: Findings): string[] {
  const byName = migrations.flatMap(({ account }) =>
    account.map((rule) => [`${rule.name} ${rule.fate}`, rule] as const),
  );
  const account = [...new Map(byName).values()].sort((a, b) => compareText(a.name, b.name));
  const subject =
    migrations.length > 1 ? `${migrations.length} configs turn` : `${relativePath(root, migrations[0]!.file)} turns`;
  const lost = [...lostRules(account), ...unlintedKinds(unlinted)];
  const notes = [...new Set(migrations.flatMap((migration) => migration.notes))];
  const removable = lost.length > 0 ? 'Can be removed, if you can do without what is lost' : 'Can be removed';
  return [
    ...wrapped(`${subject} on ${count(account.length, 'rule')}${totalsOf(account)}.`),
    ...(lost.length > 0 ? ['Lost:', ...lost] : []),
    ...(packages.removable.length > 0 ? wrapped(`${removable}: ${packages.removable.join(' ')}`) : []),
    ...(packages.needed.length > 0 ? wrapped(`Must stay installed: ${packages.needed.join(' ')}`) : []),
    ...(notes.length > 0 ? ['Notes:', ...firstOf(notes, 'note').flatMap((note) => wrapped(note, '  '))] : []),
    ...trialLines(trial, root),
  ];
}

function totalsOf(account: readonly MigratedRule[]): string {
  const totals = TOTALS.flatMap(([words, ...runners]) => {
    const { length } = account.filter(({ fate }) => runners.includes(fate));
    return length > 0 ? `${length} ${words}` : [];
  });
  return totals.length > 0 ? `: ${totals.join(', ')}` : '';
}

/** By reason. Where they take too much room, the plugin that loses most is named as a whole, and so on. */
function lostRules(account: readonly MigratedRule[]): string[] {
  const reasons = new Map<string, string[]>();
  for (const { name, fate, detail = 'no rule of ours does its work' } of account) {
    if (fate === 'unsupported') memoized(reasons, `Since ${detail}`, () => []).push(name);
    if (fate === 'compiler') memoized(reasons, HEADINGS.compiler, () => []).push(name);
  }
  const byPrefix = groupedByPrefix([...reasons.values()].flat());
  const prefixes = [...byPrefix]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([prefix]) => prefix)
    .filter(Boolean);
  const linesWith = (folded: readonly string[]): string[] =>
    [...reasons].flatMap(([reason, names]) => {
      const shown = [...groupedByPrefix(names)].flatMap(([prefix, own]) =>
        prefix && own.length > 1 && (folded.includes(prefix) || reason.endsWith(OTHER_LANGUAGES))
          ? `${prefix}/* (${own.length})`
          : own,
      );
      return wrapped(`${reason}: ${shown.join(', ')}`, '  ');
    });
  let lines = linesWith([]);
  for (let folded = 1; folded <= prefixes.length && lines.length > LINES_OF_LOST_RULES; folded++) {
    lines = linesWith(prefixes.slice(0, folded));
  }
  if (lines.length > LINES_OF_LOST_RULES) lines = [...lines.slice(0, LINES_OF_LOST_RULES - 1), '  … and more'];
  const layout = account.filter(({ fate }) => fate === 'formatter').map(({ name }) => name);
  return [
    ...lines,
    ...(layout.length > 0 ? wrapped(`${HEADINGS.formatter}: ${firstOf(layout, 'layout rule').join(', ')}`, '  ') : []),
  ];
}

function groupedByPrefix(names: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const name of names) memoized(groups, prefixOfRule(name) ?? '', () => []).push(name);
  return groups;
}

function unlintedKinds(files: readonly string[]): string[] {
  const kinds = files.map((file) => path.extname(file) || path.basename(file));
  const counted = [...new Set(kinds)]
    .sort()
    .map((kind) => count(kinds.filter((each) => each === kind).length, `${kind} file`));
  return kinds.length > 0 ? wrapped(`Linted by ESLint, and not by tslint-ng: ${listOf(counted, 'and')}`, '  ') : [];
}

function trialLines({ fileCount, failures }: Trial, root: string): string[] {
  const tried = `Tried on ${count(fileCount, 'file')}`;
  if (failures.length === 0) return [fileCount > 0 ? `${tried}: no rule failed.` : 'There is no file to try it on.'];
  const lines = failures.map(({ file, message }) => {
    const place = file === undefined ? '' : `${relativePath(root, file)}: `;
    return place + message.split('\n')[0]!;
  });
  const advice = failures.some(({ ruleId }) => ruleId !== null)
    ? 'Turn off these rules, or update their plugins'
    : 'Mend this';
  return [
    `${tried}: it failed, and \`check\` will too. ${advice}:`,
    ...firstOf(lines, 'failure').flatMap((line) => wrapped(line, '  ')),
  ];
}

function firstOf(items: readonly string[], noun: string): readonly string[] {
  const more = items.length - MOST_ITEMS;
  return more > 1 ? [...items.slice(0, MOST_ITEMS), `and ${more} more ${noun}s`] : items;
}

export function wrapped(text: string, indent: string = ''): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    if (lines.length === 0) lines.push(indent + word);
    else if (lines.at(-1)!.length + word.length < WIDTH) lines.push(`${lines.pop()} ${word}`);
    else lines.push(`${indent}  ${word}`);
  }
  return lines;
}
