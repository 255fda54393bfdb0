import type { TSESTree } from '@typescript-eslint/types';

const MAX_BIGINT_BITS = 4096n;

/** Throws where the program would, and where the result would be too large or depend on more than the values. */
export function applyBinary(operator: TSESTree.BinaryExpression['operator'], first: unknown, second: unknown): unknown {
  // The operators apply to any values; the casts only quiet the compiler.
  const left = first as number;
  const right = second as number;
  if (/^(?:\*\*?|<<|>>)$/u.test(operator) && growsTooLarge(operator, first, second)) throw new RangeError();
  // prettier-ignore
  switch (operator) {
    case '==': return left == right;
    case '!=': return left != right;
    case '===': return left === right;
    case '!==': return left !== right;
    case '<': return left < right;
    case '<=': return left <= right;
    case '>': return left > right;
    case '>=': return left >= right;
    case '<<': return left << right;
    case '>>': return left >> right;
    case '>>>': return left >>> right;
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    case '/': return left / right;
    case '%': return left % right;
    case '**': return left ** right;
    case '|': return left | right;
    case '^': return left ^ right;
    case '&': return left & right;
    default: throw new TypeError();
  }
}

export function applyUnary(operator: TSESTree.UnaryExpression['operator'], operand: unknown): unknown {
  // prettier-ignore
  switch (operator) {
    case '-': return -(operand as number);
    case '+': return +(operand as string);
    case '~': return ~(operand as number);
    case '!': return !operand;
    case 'typeof': return typeof operand;
    default: throw new TypeError();
  }
}

function growsTooLarge(operator: string, left: unknown, right: unknown): boolean {
  if (typeof left !== 'bigint' || typeof right !== 'bigint') return false;
  const bitsOf = (value: bigint): bigint => BigInt(value.toString(16).length * 4);
  if (operator === '**') return bitsOf(left) * right > MAX_BIGINT_BITS;
  if (operator === '*') return bitsOf(left) + bitsOf(right) > MAX_BIGINT_BITS;
  return bitsOf(left) + (operator === '<<' ? right : -right) > MAX_BIGINT_BITS;
}
