import { AssertionError } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';

/** Fails with the problem and a diff. Frameworks that draw their own diff find both values on the error. */
export function assertSame(actual: unknown, expected: unknown, problem: string): void {
  if (isDeepStrictEqual(actual, expected)) return;
  const comparison = { actual, expected, operator: 'deepStrictEqual' };
  const diff = new AssertionError(comparison).message.replace(/^.*\n/u, '');
  // Given the values at once, some versions of Node would add the diff again.
  throw Object.assign(new AssertionError({ message: `${problem}\n${diff}` }), comparison);
}

export function fail(problem: string): never {
  throw new AssertionError({ message: problem });
}
