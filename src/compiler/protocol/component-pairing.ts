import ts from 'typescript';
import { memoized } from '../../base/memoized.ts';
import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { Use, type Segment, type SourceMap } from '../../syntax/embedded/source-map.ts';
import { nativeKindNamed, type SyntaxKind } from './kinds.ts';
import type { CheckerNodeFinder } from './node-pairing.ts';
import { LIST_KIND, ROOT, type NodeTable } from './node-table.ts';

const { skipTrivia } = ts as unknown as { skipTrivia: (text: string, offset: number) => number };
const kindOf = (name: SyntaxKind): number => nativeKindNamed(name)!;

/** What a node may become in virtual code: `{ a }` is spelled out, and a slot's parameter is destructured. */
const REWRITTEN = new Map([
  [kindOf('ShorthandPropertyAssignment'), kindOf('PropertyAssignment')],
  [kindOf('Parameter'), kindOf('BindingElement')],
]);

type Wrappers = EmbeddedLanguage['wrappersOfNames'];

interface Copy {
  index: number;
  /** In the source. */
  end: number;
}

/** Finds the checker's nodes in virtual code. A node there stands for the source from its first copied character to its last. */
export function virtualNodeFinderIn(table: NodeTable, map: SourceMap, wrappers: Wrappers): CheckerNodeFinder {
  const indexes = new Map<number, Map<number, Copy[]>>();
  const find = (use: number, node: ts.Node, kind: number): number => {
    const byStart = memoized(indexes, use, () => copiesByStart(table, map.copiesFor(use)));
    const copies = byStart.get(node.kind === ts.SyntaxKind.JsxText ? node.pos : node.getStart()) ?? [];
    const alike = copies.filter(({ index }) => [kind, REWRITTEN.get(kind)].includes(table.field(index, 'kind')));
    // The end may have been moved elsewhere, as the call in `const { a } = defineProps()` is.
    const match = alike.findLast(({ end }) => end === node.end) ?? alike[0];
    if (!match || use !== Use.types || node.kind !== ts.SyntaxKind.Identifier) return match?.index ?? 0;
    const access = wrapperAround(match.index, table, wrappers);
    return copies.some(({ index, end }) => index === access && end === node.end) ? access : match.index;
  };
  return (node, kind, purpose) => {
    const [first, second] = purpose === 'symbol' ? [Use.symbols, Use.types] : [Use.types, Use.symbols];
    return find(first, node, kind) || find(second, node, kind);
  };
}

/** The outermost node of the first chain of wrappers that lies around a name, or 0. */
function wrapperAround(name: number, table: NodeTable, wrappers: Wrappers): number {
  const climb = (inner: number, kind: string): number => {
    let outer = inner && table.field(inner, 'parent');
    if (outer && table.field(outer, 'kind') === LIST_KIND) outer = table.field(outer, 'parent');
    return outer && table.field(outer, 'kind') === nativeKindNamed(kind) ? outer : 0;
  };
  return wrappers.map((kinds) => kinds.reduce(climb, name)).find(Boolean) ?? 0;
}

/** Each list has outer nodes first. */
function copiesByStart(table: NodeTable, segments: readonly Segment[]): Map<number, Copy[]> {
  const byStart = new Map<number, Copy[]>();
  const jsxText = kindOf('JsxText');
  for (let index = ROOT + 1; index < table.size; index++) {
    const kind = table.field(index, 'kind');
    if (kind === LIST_KIND || !table.isInCode(index)) continue;
    const [pos, end] = [table.field(index, 'pos'), table.field(index, 'end')];
    const start = kind === jsxText ? pos : skipTrivia(table.text, pos);
    const first = segments[countWhile(segments, ([generated, , length]) => generated + length <= start)];
    const last = segments[countWhile(segments, ([generated]) => generated < end) - 1];
    if (!first || !last || first[0] > last[0]) continue;
    const copy = { index, end: last[1] + Math.min(last[2], end - last[0]) };
    memoized(byStart, first[1] + Math.max(0, start - first[0]), () => []).push(copy);
  }
  return byStart;
}

function countWhile(segments: readonly Segment[], holds: (segment: Segment) => boolean): number {
  let [low, high] = [0, segments.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(segments[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
