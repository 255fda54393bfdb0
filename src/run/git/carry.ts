import { hunksBetween, linesOf, type Hunk } from '../../base/text/line-diff.ts';

const endOf = (line: string | undefined): string | undefined => /\r?\n$/.exec(line ?? '')?.[0];
const withoutEnd = (line: string): string => line.replace(/\r?\n$/, '');

/**
 * Makes the changes from `staged` to `fixed` in `workTree`, whose line ends may differ and are kept.
 * `undefined` if one of them meets a line that is changed there in another way.
 */
export function carryOver(staged: string, fixed: string, workTree: string): string | undefined {
  if (workTree === staged) return fixed;
  const moved = rebase(changesBetween(staged, fixed), changesBetween(staged, workTree));
  return moved && applyHunks(workTree, moved);
}

/** Line ends aside. Lines that are replaced one for one count separately, so that fewer changes collide. */
function changesBetween(base: string, other: string): Hunk[] {
  return hunksBetween(linesOf(base).map(withoutEnd), linesOf(other).map(withoutEnd)).flatMap((hunk) => {
    const { start, end, lines } = hunk;
    if (lines.length !== end - start) return hunk;
    return lines.map((line, index) => ({ start: start + index, end: start + index + 1, lines: [line] }));
  });
}

/** Moves the fixes to their lines in the work tree, and drops those that are made there already. */
function rebase(fixes: readonly Hunk[], unstaged: readonly Hunk[]): Hunk[] | undefined {
  const moved: Hunk[] = [];
  let next = 0;
  let shift = 0;
  for (const fix of fixes) {
    let change = unstaged[next];
    while (change && change.end <= fix.start && !collide(fix, change)) {
      shift += change.lines.length - (change.end - change.start);
      change = unstaged[++next];
    }
    if (!change || !collide(fix, change)) moved.push({ ...fix, start: fix.start + shift, end: fix.end + shift });
    else if (JSON.stringify(fix) !== JSON.stringify(change)) return undefined;
  }
  return moved;
}

function collide(a: Hunk, b: Hunk): boolean {
  const insertAtOnePlace = a.start === a.end && b.start === b.end && a.start === b.start;
  return insertAtOnePlace || (a.start < b.end && b.start < a.end);
}

/** A new line ends as the one that it replaces does, or else as one nearby. */
function applyHunks(text: string, hunks: readonly Hunk[]): string {
  const old = linesOf(text);
  const usualEnd = endOf(old[0]) ?? '\n';
  const lacksLastEnd = old.length > 0 && !text.endsWith('\n');
  if (lacksLastEnd) old[old.length - 1] += usualEnd;
  let result = '';
  let cursor = 0;
  for (const { start, end, lines } of hunks) {
    const endAt = (index: number): string => endOf(old[Math.min(start + index, end - 1)]) ?? usualEnd;
    result += old.slice(cursor, start).join('') + lines.map((line, index) => line + endAt(index)).join('');
    cursor = end;
  }
  result += old.slice(cursor).join('');
  return lacksLastEnd ? withoutEnd(result) : result;
}
