import type { Source } from 'tslint-ng';

/** The numbers of the lines that hold a comment, or part of one, and no code. */
export function commentLinesOf(source: Source): Set<number> {
  const commented = new Set<number>();
  const withCode = new Set<number>();
  for (const { loc } of source.comments) {
    for (let line = loc.start.line; line <= loc.end.line; line++) commented.add(line);
  }
  for (const { loc } of source.tokens) withCode.add(loc.start.line).add(loc.end.line);
  return new Set([...commented].filter((line) => !withCode.has(line)));
}
