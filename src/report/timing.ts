import { shownPath, withShownPaths } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import { count } from '../base/text/words.ts';
import type { Timing } from '../run/timing.ts';
import { plain, plainLine } from './terminal.ts';

export function formatTiming({ phases, rules, misses }: Timing, cwd: string): string {
  const byCost = [...rules].sort(([, a], [, b]) => b.milliseconds - a.milliseconds);
  const width = Math.max(...[...phases.keys(), ...rules.keys()].map((name) => name.length));
  const row = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(width) + cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(0) : cell).padStart(11)).join('');
  const ruleRows = [
    '',
    row('Rule', 'Time (ms)', 'Questions'),
    ...byCost.map(([id, { milliseconds, questions }]) => row(plainLine(id), milliseconds, questions)),
    '',
    'To be measured, rules run one at a time, which is slower. Shared work counts for the first rule that needs it.',
  ];
  return [
    row('Phase', 'Time (ms)'),
    ...[...phases].map(([phase, milliseconds]) => row(phase, milliseconds)),
    row('Total', performance.now()),
    ...(rules.size > 0 ? ruleRows : []),
    ...missRows(misses, cwd),
    '',
  ].join('\n');
}

function missRows(misses: ReadonlyMap<string, string>, cwd: string): string[] {
  const byReason = new Map<string, string[]>();
  for (const [file, reason] of misses) memoized(byReason, reason, () => []).push(shownPath(file, cwd));
  return [...byReason].flatMap(([reason, files]) => [
    '',
    plainLine(`Cache miss for ${count(files.length, 'file')}: ${withShownPaths(reason, cwd)}.`),
    ...files.sort().map((file) => `  ${plain(file)}`),
  ]);
}
