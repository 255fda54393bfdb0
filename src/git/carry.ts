import { diffArrays } from 'diff';

interface Hunk {
  /** The lines of the base that it replaces; the end is exclusive. */
  start: number;
  end: number;
  lines: string[];
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
const withoutEnd = (line: string): string => line.replace(/\r?\n$/, '');

/**
 * Makes the changes from `staged` to `fixed` in `workTree`, whose line ends may differ and are kept.
 * `undefined` if one of them meets a line that is changed there in another way.
 */
export function carryOver(staged: string, fixed: string, workTree: string): string | undefined {
  if (workTree === staged) return fixed;
  const base = linesOf(staged);
  const result = linesOf(workTree);
  const unstaged = hunksBetween(base, result);
  for (const hunk of hunksBetween(base, linesOf(fixed)).reverse()) {
    const met = unstaged.filter((other) => meet(hunk, other));
    if (met.length === 1 && isSame(met[0]!, hunk)) continue;
    if (met.length > 0) return undefined;
    const earlier = unstaged.filter(({ end }) => end <= hunk.start);
    const at = earlier.reduce((line, { start, end, lines }) => line + lines.length - (end - start), hunk.start);
    const replaced = result.slice(at, at + hunk.end - hunk.start);
    const nearbyEnd = /\r?\n$/.exec(result[at] ?? '') ?? /\r?\n$/.exec(result[at - 1] ?? '');
    const lines = hunk.lines.map((line, index) => {
      const end = (/\r?\n$/.exec(replaced[index] ?? '') ?? nearbyEnd)?.[0] ?? '\n';
      const isLast = index === hunk.lines.length - 1 && at + replaced.length === result.length;
      return withoutEnd(line) + (isLast && !workTree.endsWith('\n') ? '' : end);
    });
    result.splice(at, replaced.length, ...lines);
  }
  return result.join('');
}

function hunksBetween(base: readonly string[], other: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  let line = 0;
  let open: Hunk | undefined;
  for (const { added, removed, value } of diffArrays(base.map(withoutEnd), other.map(withoutEnd))) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { start: line, end: line, lines: [] }));
    if (added) open!.lines = open!.lines.concat(value);
    else line += value.length;
    if (open) open.end = line;
  }
  return hunks;
}

function meet(a: Hunk, b: Hunk): boolean {
  const insertAtOnePlace = a.start === a.end && b.start === b.end && a.start === b.start;
  return insertAtOnePlace || (a.start < b.end && b.start < a.end);
}

function isSame(a: Hunk, b: Hunk): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
