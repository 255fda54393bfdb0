import fc from 'fast-check';
import consistentTypeAssertions from '../../../rules/assertions/consistent-type-assertions.ts';
import noExtraNonNullAssertion from '../../../rules/assertions/no-extra-non-null-assertion.ts';
import noUnnecessaryTypeAssertion from '../../../rules/assertions/no-unnecessary-type-assertion/index.ts';
import nonNullableTypeAssertionStyle from '../../../rules/assertions/non-nullable-type-assertion-style.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, beforeOpenLine, fill, inTightPlaces } from '../../support/generated-code.ts';

const variables = {
  count: { type: 'number', values: ['0', '2'] },
  maybe: { type: 'number | undefined', values: ['undefined', '2'] },
  box: { type: 'Box', values: ['{ size: 1, read() { return this?.size; } }'] },
  optional: { type: 'Box | undefined', values: ['undefined', '{ size: 1, read() { return this?.size; } }'] },
};
const declarations = 'interface Box { size: number; read: Read } type Read = () => number;';

const numbers = anyOf(
  ...['count', 'count', 'log(count)', '(count + 1)', '(count || 3)', '(log(1), count)', 'count++', '-count'],
  ...['[count].length', '(count ? 3 : 4)', '({ size: count }).size', '(count = 5)', '(\ncount\n)'],
);
const inAnyPlace = (expressions, endingInType) =>
  fc.oneof(
    { weight: 9, arbitrary: inTightPlaces(expressions) },
    { weight: 1, arbitrary: beforeOpenLine(endingInType) },
  );

it('no-unnecessary-type-assertion keeps results and effects', async () => {
  const casts = fill(['($ as number)', '($ as number)', '<number>$', '~($ as number)'], numbers);
  const others = anyOf(
    ...['count!', 'count!in[1]', 'count + 1 as number', '(count + 1 as number) * 2', '<number>\ncount', 'box!.read()'],
    ...[
      '(box.read as Read)()',
      '(<Read>box.read)()',
      'box.read!()',
      '(optional?.size as number | undefined)!.toFixed()',
    ],
    ...['<{ size: number }>{ size: count }', '(<Read>function () { return count; })()', 'count as unknown as number'],
    ...[
      'new (Object as ObjectConstructor)()',
      '(count as number)++',
      'count!++',
      'count as number / 2',
      '(<number>count) ** 2',
    ],
  );
  const bodies = inAnyPlace(fc.oneof(casts, others), fill(['$ as number'], numbers));
  const experiment = { variables, declarations, bodies, count: 500 };
  expect(await checkFixesKeepBehaviour(noUnnecessaryTypeAssertion, experiment)).toBeGreaterThan(250);
});

it('non-nullable-type-assertion-style keeps results and effects', async () => {
  const values = anyOf('maybe', 'optional?.size', '(count ? maybe : 1)', '(log(1), maybe)', 'optional?.read()');
  const casts = fill(['($ as number)', '<number>$', '($ as number).toFixed()', '($ as number) == 2'], values);
  const calls = anyOf('(optional as Box).read()', '(optional?.read as Read)()', '(<Read>optional?.read).length');
  const bodies = inAnyPlace(fc.oneof(casts, casts, calls), fill(['$ as number'], values));
  const experiment = { variables, declarations, bodies, count: 300 };
  expect(await checkFixesKeepBehaviour(nonNullableTypeAssertionStyle, experiment)).toBeGreaterThan(150);
});

it('consistent-type-assertions keeps results and effects', async () => {
  const casts = fill(
    ['<number>$', '(<any><unknown>$)', '<number>$ | 1', '<number>$ < 3', '1 + <number>$ * 2'],
    fc.oneof(numbers, anyOf('{ size: 1 }.size', 'function () { return 1; }()', 'optional?.size', '\ncount')),
  );
  const others = anyOf(
    '(<Read>box.read)()',
    '(<any>optional?.size).length',
    '(<number>count) ** 2',
    '(<number>count)++',
    '((<any>count) = 1)',
  );
  const experiment = { variables, declarations, bodies: inTightPlaces(fc.oneof(casts, casts, others)), count: 300 };
  expect(await checkFixesKeepBehaviour(consistentTypeAssertions, experiment)).toBeGreaterThan(200);
});

it('no-extra-non-null-assertion keeps results and effects', async () => {
  const marked = anyOf(
    'maybe!!',
    'maybe!!!in[1]',
    '(maybe!)!',
    'optional!?.size',
    'optional?.read!?.()',
    'box.read!!()',
  );
  const experiment = { variables, declarations, bodies: inTightPlaces(marked), count: 100 };
  expect(await checkFixesKeepBehaviour(noExtraNonNullAssertion, experiment)).toBeGreaterThan(60);
});
