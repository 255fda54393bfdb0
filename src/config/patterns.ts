import picomatch from 'picomatch';
import type { PathTest } from './layer.ts';

/**
 * Globs as a config writes them. One with no slash matches at any depth, one that matches a folder matches all in it,
 * and `!` takes back what an earlier one matched.
 */
export function compilePatterns(patterns: readonly string[]): PathTest {
  const tests = patterns.map((pattern) => {
    const isNegated = pattern.startsWith('!') && !pattern.startsWith('!(');
    const glob = pattern.slice(isNegated ? 1 : 0).replace(/\/$/, '');
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return { isNegated, matches: picomatch([anchored, `${anchored}/**`], { dot: true }) };
  });
  // A config given with `--config` may lie beside the files and not above them.
  return (relative) =>
    tests.findLast(({ matches }) => matches(relative.replace(/^(?:\.\.\/)+/, '')))?.isNegated === false;
}
