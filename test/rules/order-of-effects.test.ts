// Edits that look like the same code, and run in another order or on another function.
import { offersOf } from '../support/edits.ts';

it.each([
  ['logical-assignment-operators', 'location = location || "/";'],
  ['logical-assignment-operators', 'const size = 1; size = size || 2;'],
  ['no-extra-bind', 'once(function stop() { off(stop); }.bind(owner));'],
  ['no-var', 'var size = 1; export { size };'],
  ['prefer-exponentiation-operator', '(isPower ? Math.pow : Math.max)(2, 3);'],
  ['prefer-exponentiation-operator', 'let { pow } = Math; pow = Math.max; pow(2, 3);'],
  ['prefer-object-spread', 'Object.assign({}, counts, { last: counts.next++ });'],
  ['prefer-object-spread', 'const copy = (load(), Object.assign)({}, counts);'],
])('%s only suggests for %s', async (rule, code) => {
  expect(await offersOf(rule, code)).toBe('suggestion');
});
