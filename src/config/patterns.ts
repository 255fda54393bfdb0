import picomatch from 'picomatch';
import { withLiteralParentheses } from '../base/files/paths.ts';
import { memoized } from '../base/memoized.ts';
import { GlobIndex } from './glob-index.ts';
import type { PathTest } from './layer.ts';

/** Without `posix`, `[!a]` would match `!` and `a`. */
export const GLOB_OPTIONS = { dot: true, posix: true };

/** As in a `.gitignore`, a glob that matches a folder matches all in it. */
export function compileIgnores(patterns: readonly string[]): PathTest {
  return compile(patterns, withContents);
}

/** Whether all in a folder is ignored, so that it need not be entered. A `!` pattern may name a file inside. */
export function compileIgnoredFolders(patterns: readonly string[]): PathTest {
  const isIgnored = compile(patterns, (glob) => [glob, `${glob}/**`]);
  const takenBack = patterns.filter(isNegated).map((pattern) => `${picomatch.scan(anchored(pattern.slice(1))).base}/`);
  const mayTakeBackInside = (folder: string): boolean =>
    takenBack.some((base) => base === '/' || base.startsWith(folder) || folder.startsWith(base));
  return (relative) => isIgnored(relative) && !mayTakeBackInside(`${relative}/`);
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
  return compile(globs.every(isNegated) ? ['**', ...globs] : globs, (glob, written) =>
    /[*?][^/]*$/.test(written) ? [belowFolder(glob)] : withContents(glob, written),
  );
}

/** For files. A glob that ends in a slash names folders alone. */
function withContents(glob: string, written: string): string[] {
  return written.endsWith('/') ? [`${glob}/**/*`] : [belowFolder(glob), `${glob}/**/*`];
}

/** To picomatch, `a.js/**` also matches a file named `a.js`. */
function belowFolder(glob: string): string {
  return glob.endsWith('/**') ? `${glob}/*` : glob;
}

/** The `!` of `!(a|b)` belongs to the glob. */
export function isNegated(pattern: string): boolean {
  return pattern.startsWith('!') && !pattern.startsWith('!(');
}

/**
 * A glob with no slash matches at any depth, and `!` takes back what an earlier one matched.
 * `formsOf` gives the globs that stand for an anchored one.
 */
function compile(patterns: readonly string[], formsOf: (glob: string, written: string) => string[]): PathTest {
  const globs = patterns.map((pattern) => pattern.slice(isNegated(pattern) ? 1 : 0));
  const index = new GlobIndex(globs.map((glob) => [glob]));
  const matchers = new Map<string, PathTest>();
  const matcherOf = (written: string): PathTest =>
    picomatch(formsOf(anchored(withLiteralParentheses(written)), written), GLOB_OPTIONS);
  return (relative) => {
    // A config given with `--config` may lie beside the files and not above them.
    const below = relative.replace(/^(?:\.\.\/)+/, '');
    const last = index.candidatesFor(below).findLast((at) => memoized(matchers, globs[at]!, matcherOf)(below));
    return last !== undefined && !isNegated(patterns[last]!);
  };
}

function anchored(written: string): string {
  if (/^\.?\/*$/.test(written) && written !== '') return '**';
  const glob = written.replace(/\/+$/, '');
  return glob.includes('/') ? glob.replace(/^\.?\/+/, '') : `**/${glob}`;
}
