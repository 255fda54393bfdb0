import type { Range, Source, TSESTree } from 'tslint-ng';
import { isRegexLiteral, stringValueOf } from 'tslint-ng/ast';

const LINE_CONTINUATION = /^\\[\n\r\u2028\u2029]/;
/** An escape, a line break, or one UTF-16 unit. */
const STEP = /\\(?:u\{(\w+)\}|u\w{4}|x\w{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/g;

/** Where in the file each UTF-16 unit of a string's value is written. */
function rangesOfUnits(string: TSESTree.Node, source: Source): Range[] {
  const offset = string.range[0] + 1;
  return [...source.textOf(string).slice(1, -1).matchAll(STEP)].flatMap(({ 0: step, 1: codePoint, index }) => {
    if (LINE_CONTINUATION.test(step)) return [];
    const range: Range = [offset + index, offset + index + step.length];
    return codePoint && parseInt(codePoint, 16) > 0xffff ? [range, range] : [range];
  });
}

/** Maps a stretch of the pattern to the file. `undefined` if the pattern is computed, and not written in one place. */
export function locatorOf(
  patternNode: TSESTree.Node,
  source: Source,
): ((start: number, end: number) => Range) | undefined {
  const offset = patternNode.range[0] + 1;
  if (isRegexLiteral(patternNode)) return (start, end) => [offset + start, offset + end];
  if (stringValueOf(patternNode) === undefined) return undefined;
  const units = rangesOfUnits(patternNode, source);
  return (start, end) => [units[start]![0], units[end - 1]![1]];
}
