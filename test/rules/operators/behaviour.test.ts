import fc from 'fast-check';
import eqeqeq from '../../../rules/operators/eqeqeq.ts';
import noImplicitCoercion from '../../../rules/operators/no-implicit-coercion.ts';
import noMeaninglessVoidOperator from '../../../rules/operators/no-meaningless-void-operator.ts';
import yoda from '../../../rules/operators/yoda.ts';
import { checkFixesKeepBehaviour } from '../../support/behaviour.ts';
import { anyOf, beforeOpenLine, fill, inTightPlaces } from '../../support/generated-code.ts';

const variables = {
  value: { type: 'any', values: ['null', 'undefined', '""', '"1"', '0', 'NaN', '1n', '{ valueOf: () => log(1) }'] },
  count: { type: 'number', values: ['0', '1', 'NaN'] },
};
const operands = anyOf(
  ...['value', 'value', 'count', 'log(value)', 'count++', '-count', 'count + 1', 'count < 1', 'typeof value'],
  ...['(value || count)', '(log(1), value)', '(value as any)', '[value][0]', '(count = 1)'],
);
const literals = anyOf('1', '-1', '0', '"1"', '`number`', 'null', 'true', '1n', '/1/');

it.each([
  ['never', (operator) => fill([`$ ${operator} $`], literals, operands)],
  ['always', (operator) => fill([`$ ${operator} $`], operands, literals)],
])('yoda keeps results and effects with "%s"', async (style, comparing) => {
  const comparisons = fc.oneof(...['==', '!==', '<', '>='].map(comparing));
  const bodies = fc.oneof(
    { weight: 9, arbitrary: inTightPlaces(comparisons) },
    { weight: 1, arbitrary: beforeOpenLine(anyOf('1 === count++', '1 < count--', 'count++ === 1')) },
  );
  expect(await checkFixesKeepBehaviour(yoda, { variables, bodies, options: [style], count: 250 })).toBeGreaterThan(120);
});

it('eqeqeq keeps results and effects', async () => {
  const sides = fc.oneof(literals, operands, anyOf('typeof value', 'typeof log(count)', '"number"', '`1`'));
  const bodies = inTightPlaces(fill(['$ == $', '$ != $'], sides));
  expect(await checkFixesKeepBehaviour(eqeqeq, { variables, bodies })).toBeGreaterThan(40);
});

it('no-implicit-coercion keeps results and effects', async () => {
  const forms = ['!!$', '!!$', '!!!$', '!!($)', '+($)', '- -($)', '$ * 1', '$ - 0', '$ + ""', '`${$}`'];
  const bodies = fill(
    ['return [$];', 'return { result: $ };', 'let result; result = $; return result;', 'log(log)\nlog([$])'],
    fill(forms, operands),
  );
  const shadowed = fill(['$', '$', '$', 'const Boolean = log; $'], bodies);
  const experiment = { variables, bodies: shadowed, options: [{ disallowTemplateShorthand: true }] };
  expect(await checkFixesKeepBehaviour(noImplicitCoercion, experiment)).toBeGreaterThan(40);
});

it('no-meaningless-void-operator keeps results and effects', async () => {
  const callbacks = {
    // A function that returns a value may be given where `void` is declared.
    notify: { type: '() => void', values: ['() => { log(1); }', '() => log(1)'] },
    reset: { type: '() => undefined', values: ['() => { log(2); }'] },
  };
  const discarded = anyOf(
    ...['notify()', 'reset()', 'reset()', '(reset)()', '(log(3), reset())', '[reset][0]!()', '\nreset()', 'count'],
    ...['[log(3)]', '-count', '`${log(3)}`', '{ key: log(3) }', 'function (): undefined { log(3); }()'],
  );
  const voids = fill(['void $'], discarded);
  const bodies = fc.oneof(inTightPlaces(voids), fill(['$;', 'log(log)\n$', 'if (count) $\nelse $'], voids));
  const experiment = { variables: { ...variables, ...callbacks }, bodies };
  expect(await checkFixesKeepBehaviour(noMeaninglessVoidOperator, experiment)).toBeGreaterThan(100);
});
