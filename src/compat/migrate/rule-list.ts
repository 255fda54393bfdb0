import { compareText, count } from '../../base/text/words.ts';
import type { Fate, MigratedRule, Translation } from './model.ts';

/** What needs the reader's attention comes last, where a terminal shows it. */
export const HEADINGS: Readonly<Record<Fate, string>> = {
  native: 'Native',
  plugin: 'Run through a plugin',
  eslint: "Run from the project's ESLint, which must stay installed",
  bridge: 'Run through the TSLint bridge',
  compiler: 'Left to the compiler',
  formatter: 'Left to a formatter',
  unsupported: 'Unsupported',
};

/** More names than this would bury the other notices of a run. */
const MAX_NAMED = 10;

/** Every rule of the original config, one to a line, under what became of it. */
export function describeEachRule(file: string, { account, notes }: Translation): string {
  const groups = Object.entries(HEADINGS).flatMap(([fate, heading]) => {
    const lines = account
      .filter((rule) => rule.fate === fate)
      .sort(byName)
      .map(lineOf);
    return lines.length > 0 ? ['', `${heading} (${lines.length}):`, ...lines] : [];
  });
  const closing = notes.length > 0 ? ['', 'Notes:', ...notes.map((note) => `  ${note}`)] : [];
  return [`${file} turns on ${count(account.length, 'rule')}.`, ...groups, ...closing, ''].join('\n');
}

function lineOf({ name, becomes = [], detail }: MigratedRule): string {
  return `  ${name}${becomes.length > 0 ? ` → ${becomes.join(', ')}` : ''}${detail ? ` (${detail})` : ''}`;
}

/** For a config in `extends`: what a run does not check, in one notice. */
export function noticeOf(file: string, { account, notes }: Translation): string | undefined {
  const sentences = (['unsupported', 'formatter'] as const).flatMap((fate) => {
    const names = account
      .filter((rule) => rule.fate === fate)
      .sort(byName)
      .map(({ name }) => name);
    const rest = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
    return names.length > 0 ? `${HEADINGS[fate]}, and not run: ${names.slice(0, MAX_NAMED).join(', ')}${rest}.` : [];
  });
  if (sentences.length + notes.length === 0) return undefined;
  const advice = `\`tslint-ng migrate --dry-run ${file}\` accounts for each rule.`;
  return [`${file}:`, ...sentences, ...notes, advice].join(' ');
}

function byName(a: MigratedRule, b: MigratedRule): number {
  return compareText(a.name, b.name);
}
