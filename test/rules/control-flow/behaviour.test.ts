import fc from 'fast-check';
import curly from '../../../rules/control-flow/curly.ts';
import noElseReturn from '../../../rules/control-flow/no-else-return.ts';
import noLonelyIf from '../../../rules/control-flow/no-lonely-if.ts';
import noUnusedLabels from '../../../rules/control-flow/no-unused-labels.ts';
import noUselessReturn from '../../../rules/control-flow/no-useless-return.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, fill, nested } from '../../support/generated-code.ts';

const variables = {
  first: { type: 'boolean', values: ['true', 'false'] },
  second: { type: 'boolean', values: ['true', 'false'] },
  name: { type: 'string', values: ['"given"'] },
};

const steps = fc.nat(99).map((id) => `log(${id})`);
const SIMPLE = [
  '$;',
  '$;',
  '$\n',
  'return;',
  'return\n',
  'return $;',
  'return $\n',
  '[$].length;',
  'throw $;',
  'log(name);',
];
const COMPOUND = [
  ...['if (first) $', 'if (second) { $ }', 'if (first) $ else $', 'if (second) { $ } else { $ }', '{ $ $ }'],
  ...[
    '{ if (first) { $ $ } else { $ } $ }',
    'if (second) $ else { if (first) $ }',
    'if (first) { $ } else if (second) $',
  ],
  ...['for (const turn of [1, 2]) { $ }', 'for (const turn of [1, 2]) $', 'do { $ } while (log(false));'],
  ...['try { $ } catch { $ }', 'try { $ } finally { $ }', 'switch (first) { case true: $ case false: $ }'],
  ...['switch (second) { case true: $ break; default: $ }', '{ let name = "inner"; $ }'],
];
const statements = nested(COMPOUND, fill(SIMPLE, steps), 3);
const bodies = fill(['$', '$ $'], statements);

it.each([['all'], ['multi'], ['multi-or-nest', 'consistent']])('curly keeps effects with "%s"', async (...options) => {
  expect(await checkFixesKeepBehaviour(curly, { variables, bodies, options, count: 200 })).toBeGreaterThan(80);
});

it('no-lonely-if keeps effects', async () => {
  const lonely = fill(
    ['if (first) $ else { if (second) $ } $', 'if (second) if (first) $ else { if (name) $ } else $'],
    fc.oneof(fill(SIMPLE, steps), fill(['{ $ }'], statements)),
  );
  expect(await checkFixesKeepBehaviour(noLonelyIf, { variables, bodies: lonely, count: 200 })).toBeGreaterThan(80);
});

it('no-useless-return keeps effects', async () => {
  const ending = fill(['$', '$ return;'], nested(COMPOUND, fill(['$;', 'return;', '{ $\nreturn }'], steps), 3));
  expect(await checkFixesKeepBehaviour(noUselessReturn, { variables, bodies: ending, count: 300 })).toBeGreaterThan(
    120,
  );
});

it('no-else-return keeps results and effects', async () => {
  const returning = fill(['return $;', 'return $\n', '{ return $ }', 'if (second) return $; else return $\n'], steps);
  const declaring = anyOf(
    'let name = "inner"; log(name);',
    'const other = 1; log(other)',
    'function name() {}',
    'class other {}',
  );
  const branches = fc.oneof(fill(SIMPLE, steps), fill(['{ $ }'], fc.oneof(statements, declaring)));
  const chains = fill(
    ['if (first) $ else $ $', '{ if (first) $ else $ $ }'],
    returning,
    branches,
    fc.oneof(statements, anyOf('log(typeof other);')),
  );
  const experiment = {
    variables,
    bodies: fill(['$', '{ $ } $'], chains),
    options: [{ allowElseIf: false }],
    count: 250,
  };
  expect(await checkFixesKeepBehaviour(noElseReturn, experiment)).toBeGreaterThan(120);
});

it('no-unused-labels keeps effects', async () => {
  const labelled = fill(
    ['log(log)\nouter: $', 'outer: inner: { if (first) break inner; $ } log(1);', 'if (first) outer: $ else $'],
    fc.oneof(fill(SIMPLE, steps), statements),
  );
  expect(await checkFixesKeepBehaviour(noUnusedLabels, { variables, bodies: labelled, count: 100 })).toBeGreaterThan(
    60,
  );
});
