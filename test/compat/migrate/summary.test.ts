import { expect, test } from 'vitest';
import { summarize } from '../../../src/compat/migrate/summary.ts';

test('the summary of a huge config fits one screen, and still names the odd rule', () => {
  const many = (prefix, fate, detail) =>
    Array.from({ length: 300 }, (_, index) => ({ name: `${prefix}rule-${index}`, fate, detail }));
  const account = [
    ...many('', 'formatter'),
    ...many('vue/', 'unsupported', 'it needs a parser of its own'),
    { name: 'odd/one', fate: 'unsupported', detail: 'its plugin has no such rule' },
  ];
  const notes = Array.from({ length: 30 }, (_, index) => `Note ${index}.`);
  const failures = notes.map((message) => ({ ruleId: message, file: '/app/a.ts', message }));
  const lines = summarize({
    root: '/app',
    migrations: [{ file: '/app/eslint.config.js', account, notes }],
    unlinted: ['/app/a.md', '/app/b.md', '/app/a.yml'],
    packages: { removable: ['eslint'], needed: [] },
    trial: { fileCount: 10, failures },
  });
  expect(lines.length).toBeLessThanOrEqual(20);
  expect(lines.filter(({ length }) => length > 100)).toEqual([]);
  for (const part of [
    'vue/* (300)',
    'odd/one',
    '297 more layout rules',
    '2 .md files and 1 .yml file',
    '27 more notes',
  ]) {
    expect(lines.join('\n')).toContain(part);
  }
});
