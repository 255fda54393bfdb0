// Here a glob is always anchored: one that matches at any depth starts with `**/`. Only `writtenGlob` gives our spelling.
import picomatch from 'picomatch';
import { relativePath, withLiteralParentheses } from '../../../base/files/paths.ts';
import { memoized } from '../../../base/memoized.ts';
import { GLOB_OPTIONS, isNegated } from '../../../config/patterns.ts';

const matchers = new Map<string, picomatch.Matcher>();

export function matchesName(segment: string, name: string): boolean {
  return memoized(matchers, segment, () => picomatch(withLiteralParentheses(segment), GLOB_OPTIONS))(name);
}

export function isLiteral(segment: string): boolean {
  return !/[*?[{(\\]/.test(segment);
}

export function withoutNegation(pattern: string): { glob: string; isNegated: boolean } {
  return isNegated(pattern) ? { glob: pattern.slice(1), isNegated: true } : { glob: pattern, isNegated: false };
}

/** Globs relative to `to` that match what one relative to `from` does. One of the folders holds the other. */
export function rebased(glob: string, from: string, to: string): string[] {
  const globs = withoutSlashesInBraces(withRangesSpelledOut(glob.replace(/^\.\//, '')))
    .filter(canMatch)
    .map(inOurDialect);
  const down = relativePath(to, from);
  if (down === '') return globs;
  if (!/^\.\.(?:\/|$)/.test(down)) return globs.map((each) => `${down.replace(/[*?[\]{}!]/g, '\\$&')}/${each}`);
  return relativePath(from, to)
    .split('/')
    .reduce((rest, name) => [...new Set(rest.flatMap((each) => inside(name, each)))], globs);
}

/** ESLint compares a glob with a relative path that has no `.` in it, and takes one that starts with `#` for a comment. */
function canMatch(glob: string): boolean {
  return glob !== '' && !/^[/#]|(?:^|\/)\.(?:\/|$)/.test(glob);
}

/** Where picomatch would read more into a glob than ESLint does. */
function inOurDialect(glob: string): string {
  return glob
    .replace(/\/{2,}/g, '/')
    .replace(/[^/]+/g, (segment) => (segment === '**' ? segment : segment.replace(/(?<!\\)\*{2,}/g, '*')))
    .replace(/(?<![\\@!?*+])\([^()]*\|[^()]*\)/g, asText)
    .replace(/(?<=[\]})])\+(?!\()|(?<!\\)"/g, '\\$&');
}

/** For what looks like a group, but is none. */
export function asText(group: string): string {
  return group.replace(/[()|]/g, '\\$&');
}

/** picomatch knows only ranges of single digits. */
function withRangesSpelledOut(glob: string): string {
  return glob.replace(/(?<!\\)\{(\d{1,4})\.\.(\d{1,4})\}/g, (_, from: string, to: string) => {
    const width = /^0\d/.test(from) || /^0\d/.test(to) ? Math.max(from.length, to.length) : 0;
    const least = Math.min(Number(from), Number(to));
    const numbers = Array.from({ length: Math.abs(Number(to) - Number(from)) + 1 }, (_, index) => least + index);
    const written = numbers.map((number) => String(number).padStart(width, '0'));
    return written.length > 1 ? `{${written.join()}}` : written.join();
  });
}

/** What is left of a glob for the paths in a folder of that name. */
function inside(name: string, glob: string): string[] {
  const [first = '', ...others] = glob.split('/');
  const rest = others.join('/');
  if (first === '**') return [glob, ...(rest ? inside(name, rest) : [])];
  return rest && matchesName(first, name) ? [rest] : [];
}

/** Spells out `{src,test/unit}`, so that each slash parts two segments. */
function withoutSlashesInBraces(glob: string): string[] {
  if (!/\{(?:[^{}]|\{[^{}]*\})*\//.test(glob)) return [glob];
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices?.split(',').flatMap((choice) => withoutSlashesInBraces(before + choice + after)) ?? [glob];
}

/** False only if no path can match both. */
export function mayOverlap(a: string, b: string): boolean {
  return segmentsOverlap(a.split('/'), b.split('/'));
}

function segmentsOverlap(a: readonly string[], b: readonly string[]): boolean {
  if (a[0] === '**') return segmentsOverlap(a.slice(1), b) || (b.length > 0 && segmentsOverlap(a, b.slice(1)));
  if (b[0] === '**') return segmentsOverlap(b, a);
  if (!a[0] || !b[0]) return a.length === b.length;
  const isPossible = isLiteral(a[0]) ? matchesName(b[0], a[0]) : !isLiteral(b[0]) || matchesName(a[0], b[0]);
  return isPossible && segmentsOverlap(a.slice(1), b.slice(1));
}

/** In our configs a glob with no slash matches at any depth. */
export function writtenGlob(pattern: string): string {
  const { glob } = withoutNegation(pattern);
  const written = /\/./.test(glob) ? glob.replace(/^\*\*\/(?=[^/!]+\/?$)/, '') : glob.replace(/^(?!\*\*$)/, './');
  return isNegated(pattern) ? `!${written}` : written;
}
