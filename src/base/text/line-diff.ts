import { diffArrays } from 'diff';

export interface Hunk {
  /** The lines of the base that it replaces; the end is exclusive. */
  start: number;
  end: number;
  lines: string[];
}

/** The time for the shortest diff grows with the square of its length. */
const MAX_EXACT_EDITS = 400;

/** Each with its line end. As for git, a lone CR ends no line. */
export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** The changes that turn `base` into `other`, in order. A line that stays lies between any two. */
export function hunksBetween(base: string[], other: string[], firstLine: number = 0): Hunk[] {
  const changes = diffArrays(base, other, { maxEditLength: MAX_EXACT_EDITS });
  if (!changes) return hunksOfHalves(base, other, firstLine);
  const hunks: Hunk[] = [];
  let line = firstLine;
  for (const { added, removed, value } of changes) {
    const start = line;
    if (!added) line += value.length;
    if (!added && !removed) continue;
    if (hunks.at(-1)?.end !== start) hunks.push({ start, end: start, lines: [] });
    const hunk = hunks.at(-1)!;
    if (added) hunk.lines.push(...value);
    else hunk.end = line;
  }
  return hunks;
}

/** Splits a long diff at a line that stays. */
function hunksOfHalves(base: string[], other: string[], firstLine: number): Hunk[] {
  const anchors = anchorsOf(base, other);
  if (anchors.length === 0) return [{ start: firstLine, end: firstLine + base.length, lines: other }];
  const [here, there] = anchors[anchors.length >> 1]!;
  return [
    ...hunksBetween(base.slice(0, here), other.slice(0, there), firstLine),
    ...hunksBetween(base.slice(here + 1), other.slice(there + 1), firstLine + here + 1),
  ];
}

/** The places of the lines that both sides have exactly once, or else of those that have not moved. */
function anchorsOf(base: readonly string[], other: readonly string[]): [number, number][] {
  const inOther = uniqueLines(other);
  const shared = [...uniqueLines(base)].filter(([line]) => inOther.has(line));
  if (shared.length > 0) return shared.map(([line, index]) => [index, inOther.get(line)!]);
  return [...base.keys()].filter((index) => base[index] === other[index]).map((index) => [index, index]);
}

function uniqueLines(lines: readonly string[]): Map<string, number> {
  const lastPlaces = new Map(lines.map((line, index) => [line, index]));
  for (const [index, line] of lines.entries()) if (lastPlaces.get(line) !== index) lastPlaces.delete(line);
  return lastPlaces;
}
