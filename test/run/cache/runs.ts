import { expect } from 'vitest';

/** This rule prints the type of whatever is negated, which makes `-value` a probe. */
export const PROBE = 'no-unsafe-unary-minus';

/** Runs with the cache, checks that a run without it says the same, and gives the result. */
export function checkAgainstCold(tree, args = [], options = {}) {
  const told = ({ status, report, stderr }) => ({ status, report, stderr });
  const cached = tree.check(args, options);
  expect(told(cached)).toEqual(told(tree.check(['--no-cache', ...args], options)));
  return cached;
}
