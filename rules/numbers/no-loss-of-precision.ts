import { defineRule } from 'tslint-ng';
import { isNumberLiteral } from 'tslint-ng/ast';

/** A double holds any 15 decimal digits, and the 13 hexadecimal ones that fit beside `0x`. */
const ALWAYS_EXACT = /^[^eE]{1,15}$/u;
/** The most that a number can be printed with. */
const MAX_DIGITS = 100;

function isExactInteger(literal: string, value: number): boolean {
  return Number.isFinite(value) && BigInt(literal.replace(/^0(?=\d)/u, '0o')) === BigInt(value);
}

/** Whether the value, rounded to as many significant digits as were written, gives those digits. */
function isExactDecimal(literal: string, value: number): boolean {
  const [whole = '', fraction = ''] = literal.replace(/e.*/iu, '').split('.');
  // The zeros that end a whole number only give its size, but those that end a fraction claim precision.
  const written = fraction === '' ? whole.replace(/0+$/u, '') : whole + fraction;
  const digits = written.replace(/^0+/u, '');
  if (digits === '') return true;
  return digits.length <= MAX_DIGITS && value.toExponential(digits.length - 1).replace(/\.|e.*/gu, '') === digits;
}

export default defineRule({
  name: 'no-loss-of-precision',
  summary: 'Finds number literals that have more digits than a number can hold.',
  why: 'A number keeps about 16 significant digits, so a longer literal silently stands for another value than the one written. Write fewer digits, or use a `bigint` or a string.',
  examples: {
    bad: ['const id = 9007199254740993;', 'const third = 0.333333333333333333333;'],
    good: ['const id = 9007199254740993n;', 'const third = 0.3333333333333333;'],
  },
  presets: { 'js-recommended': true },
  messages: { inexact: 'This literal becomes {{value}} at run time. Write fewer digits, or use a `bigint`.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (!isNumberLiteral(node) || ALWAYS_EXACT.test(node.raw)) return;
      const literal = node.raw.replaceAll('_', '');
      const isExact = /^0(?:[box]|[0-7]+$)/iu.test(literal) ? isExactInteger : isExactDecimal;
      if (!isExact(literal, node.value)) report({ node, messageId: 'inexact', data: { value: node.value } });
    },
  }),
});
