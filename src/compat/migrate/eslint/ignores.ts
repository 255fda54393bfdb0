import { asText, mayOverlap, rebased, withoutNegation, writtenGlob } from './globs.ts';

/** A line of a `.gitignore` as an anchored glob. An empty one matches nothing. */
export function fromGitignore(line: string): string {
  const isNegated = line.startsWith('!');
  const pattern = line
    .slice(isNegated ? 1 : 0)
    .replace(/(?<!\\)\s+$/, '')
    .replace(/(?<!\\)[{}]/g, '\\$&')
    .replace(/(?<=[@!?*+])\([^()]*\)/g, asText)
    // Unlike a glob, this does not match the folder itself.
    .replace(/(?<=.)\/\*\*(?=\/?$)|(?<=^\/)\*\*$/, '$&/*');
  // Names are compared as they are written, and no path has these in it.
  if (/(?:^|\/)\.\.?(?:\/|$)|\/\//.test(pattern)) return '';
  const glob = /\/./.test(pattern) ? pattern.replace(/^\//, '') : `**/${pattern}`;
  return isNegated ? `!${glob}` : glob;
}

/** Patterns of files not to lint, made relative to another folder. */
export function rebasedIgnores(patterns: readonly string[], from: string, to: string): string[] {
  return patterns.flatMap((pattern) => {
    const { glob, isNegated } = withoutNegation(pattern);
    // This lets ESLint enter the ignored folders. We do so for any `!` pattern that may match inside.
    if (isNegated && /(?:^|\/)\*\*\/(?:\*\/)?$/.test(glob)) return [];
    // With a slash at its end, it matches only folders. That tells only where a file could have such a name.
    const end = glob.endsWith('/') && /[*?.[{(][^/]*\/$/.test(glob) ? '/' : '';
    return rebased(glob.replace(/^(?:\.\/)?(?:\*\*\/)+$/, '*').replace(/\/$/, ''), from, to).map(
      (each) => (isNegated ? '!' : '') + each + end,
    );
  });
}

/**
 * Gives our `ignores`. To ESLint a `!` pattern takes back only a pattern that matched the same file or folder,
 * and not one that matched above or below it. So those that none takes back go last.
 */
export function writtenIgnores(patterns: readonly string[]): string[] {
  // `dist/**` matches the folder itself, and so nothing in it can be taken back.
  const globs = patterns.map((pattern) => withoutNegation(pattern.replace(/^([^!].*)\/\*\*$|\/$/, '$1')));
  const isPaired = (index: number): boolean => {
    const { glob, isNegated } = globs[index]!;
    const others = isNegated ? globs.slice(0, index) : globs.slice(index + 1);
    return others.some((other) => other.isNegated !== isNegated && mayOverlap(other.glob, glob));
  };
  const paired = patterns.filter((_, index) => isPaired(index));
  const final = patterns.filter((_, index) => !isPaired(index) && !globs[index]!.isNegated);
  return [...paired, ...new Set(final)].map(writtenGlob);
}
