import type { Timing } from '../run/timing.ts';
import { plainLine } from './terminal.ts';

export function formatTiming({ phases, rules }: Timing): string {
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
    '',
  ].join('\n');
}
