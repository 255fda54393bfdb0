import picomatch from 'picomatch';
import { withLiteralParentheses } from '../base/files/paths.ts';
import type { PathTest } from './layer.ts';

/** As in a `.gitignore`, a glob that matches a folder matches all in it. */
export function compileIgnores(patterns: readonly string[]): PathTest {
  return compile(patterns, () => true);
}

/** Whether all in a folder is ignored, so that it need not be entered. A `!` pattern may name a file inside. */
export function compileIgnoredFolders(patterns: readonly string[]): PathTest {
  const isIgnored = compileIgnores(patterns);
  const spared = patterns.filter(isNegated).map((pattern) => `${picomatch.scan(anchored(pattern.slice(1))).base}/`);
  const maySpareInside = (folder: string): boolean =>
    spared.some((base) => base === '/' || base.startsWith(folder) || folder.startsWith(base));
  return (relative) => isIgnored(relative) && !maySpareInside(`${relative}/`);
}

/** The files of an override. An inner list names those that match all its globs. */
export function compileFiles(files: readonly (string | readonly string[])[], ignores: readonly string[]): PathTest {
  const globs = files.filter((entry) => typeof entry === 'string');
  const lists = files
    .filter((entry) => typeof entry !== 'string')
    .map((list) => list.map((glob) => compileNames([glob])));
  const alternatives = globs.length > 0 ? [[compileNames(globs)], ...lists] : lists;
  const isIgnored = compileIgnores(ignores);
  return (relative) => alternatives.some((tests) => tests.every((test) => test(relative))) && !isIgnored(relative);
}

/** Here `*.js` must not take in a folder named `chart.js`, so only a plain name does. */
function compileNames(globs: readonly string[]): PathTest {
  // With only `!` patterns, there would be nothing to take back.
  return compile(globs.every(isNegated) ? ['**', ...globs] : globs, (glob) => !/[*?][^/]*$/.test(glob));
}

/** The `!` of `!(a|b)` belongs to the glob. */
export function isNegated(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(');
}

/** A glob with no slash matches at any depth, and `!` takes back what an earlier one matched. */
function compile(patterns: readonly string[], mayNameFolder: (glob: string) => boolean): PathTest {
  const tests = patterns.map((pattern) => {
    const written = pattern.slice(isNegated(pattern) ? 1 : 0);
    const glob = anchored(withLiteralParentheses(written));
    const globs = mayNameFolder(written) ? [glob, `${glob}/**`] : [glob];
    return { verdict: !isNegated(pattern), matches: picomatch(globs, { dot: true }) };
  });
  return (relative) => {
    // A config given with `--config` may lie beside the files and not above them.
    const below = relative.replace(/^(?:\.\.\/)+/, '');
    return tests.findLast(({ matches }) => matches(below))?.verdict ?? false;
  };
}

function anchored(written: string): string {
  if (/^\.?\/*$/.test(written) && written !== '') return '**';
  const glob = written.replace(/\/+$/, '');
  return glob.includes('/') ? glob.replace(/^\.?\/+/, '') : `**/${glob}`;
}
