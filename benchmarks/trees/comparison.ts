// Compares the tree that is converted from the checker's with the one that typescript-estree makes.
import { inspect, isDeepStrictEqual } from 'node:util';
import type { TSESTree } from '@typescript-eslint/types';
import { convertTable } from '../../src/compiler/estree/file.ts';
import type { Channel } from '../../src/compiler/protocol/channel.ts';
import { checkerNodeOf, nodeFinderIn } from '../../src/compiler/protocol/node-pairing.ts';
import type { NodeTable } from '../../src/compiler/protocol/node-table.ts';
import { parseAlone } from '../../src/compiler/protocol/parse-alone.ts';
import type { CheckerTree } from '../../src/compiler/protocol/program.ts';
import { parse, ParseError } from '../../src/syntax/parse/parse.ts';
import type { ParsedFile } from '../../src/syntax/parse/parsed-file.ts';
import type { SourceType } from '../../src/syntax/source-kinds.ts';
import { Source } from '../../src/syntax/source.ts';

export interface Sample {
  path: string;
  text: string;
  sourceType?: SourceType | undefined;
}

export interface Verdict {
  /** `rejected`: by both. `declined`: by the converter alone, so that the classic parser takes over. */
  outcome: 'equal' | 'rejected' | 'declined' | 'different';
  detail?: string;
  /** Those that were found equal. */
  nodes?: readonly TSESTree.Node[];
}

/** Syntax that only TypeScript 7 parses. */
const NEWER_SYNTAX = /\bimport\b[^;]*\bsource\b/;

const BATCH = 50;

export async function* compareTrees(checker: Channel, samples: readonly Sample[]): AsyncGenerator<[Sample, Verdict]> {
  for (let start = 0; start < samples.length; start += BATCH) {
    const batch = samples.slice(start, start + BATCH);
    const trees = await parseAlone(checker, batch);
    for (const [index, sample] of batch.entries()) yield [sample, verdictOn(sample, trees[index])];
  }
}

function verdictOn({ path: file, text, sourceType = 'module' }: Sample, tree: CheckerTree | undefined): Verdict {
  const converted = tree && convertTable(tree, file, text, sourceType);
  let classic: ParsedFile;
  try {
    classic = parse(file, text, sourceType);
  } catch (error) {
    if (!converted) return { outcome: 'rejected' };
    if (!(error instanceof ParseError)) throw error;
    if (
      NEWER_SYNTAX.test(text) &&
      converted.nodes.some((node) => 'phase' in node && (node.phase as string) === 'source')
    ) {
      return { outcome: 'rejected' };
    }
    return { outcome: 'different', detail: `Only typescript-estree says: ${error.message}` };
  }
  if (!tree || !converted) return { outcome: 'declined' };
  const detail = firstDifference(converted, classic, tree.table);
  return detail === undefined ? { outcome: 'equal', nodes: converted.nodes } : { outcome: 'different', detail };
}

export function firstDifference(converted: ParsedFile, classic: ParsedFile, table: NodeTable): string | undefined {
  const twins = new Map<unknown, unknown>(converted.nodes.map((node, index) => [node, classic.nodes[index]]));
  const [ours, theirs] = [new Source(converted), new Source(classic)];
  const find = nodeFinderIn(table);
  for (const [index, expected] of classic.nodes.entries()) {
    const node = converted.nodes[index];
    const difference = node
      ? (differenceOfNodes(node, expected, twins) ??
        differenceOf('parentheses', ours.parenthesesOf(node), theirs.parenthesesOf(expected)) ??
        differenceOf("the checker's node", checkerNodeOf(node, find), checkerNodeOf(expected, find)))
      : 'is missing';
    if (difference) return `${expected.type} at ${expected.range[0]}: ${difference}`;
  }
  return (
    differenceOf('the number of distinct nodes', twins.size, classic.nodes.length) ??
    differenceOfLists('token', ours.tokens, theirs.tokens) ??
    differenceOfLists('comment', ours.comments, theirs.comments)
  );
}

type Fields = Record<string, unknown>;

function differenceOfNodes(node: object, expected: object, twins: Map<unknown, unknown>): string | undefined {
  const [ours, theirs] = [node as Fields, expected as Fields];
  const names = Object.getOwnPropertyNames(theirs);
  const shapeOf = (fields: Fields): string =>
    `${Object.keys(fields).sort().join()} of ${Object.getOwnPropertyNames(fields).length}`;
  const difference =
    differenceOf('type', ours['type'], theirs['type']) ?? differenceOf('shape', shapeOf(ours), shapeOf(theirs));
  if (difference) return difference;
  for (const name of names) {
    const isDeprecated = !Object.prototype.propertyIsEnumerable.call(theirs, name);
    // What only a deprecated property leads to is a copy outside the tree.
    const [actual, wanted] = isDeprecated
      ? [asData(ours[name]), asData(theirs[name])]
      : name === 'loc'
        ? [positionsOf(ours[name]), positionsOf(theirs[name])]
        : [ours[name], theirs[name]];
    if (!isTwin(actual, wanted, twins)) return `${name} is ${shown(actual)}, not ${shown(wanted)}`;
  }
  return undefined;
}

function isTwin(actual: unknown, wanted: unknown, twins: Map<unknown, unknown>): boolean {
  if (twins.has(actual)) return twins.get(actual) === wanted;
  if (!Array.isArray(actual) || !Array.isArray(wanted)) return isDeepStrictEqual(actual, wanted);
  return actual.length === wanted.length && wanted.every((item, index) => isTwin(actual[index], item, twins));
}

function positionsOf(location: unknown): string {
  const { start, end } = location as TSESTree.SourceLocation;
  return `${start.line}:${start.column}-${end.line}:${end.column}`;
}

function asData(value: unknown): unknown {
  const replace = (key: string, item: unknown): unknown =>
    key === 'parent' ? undefined : typeof item === 'bigint' ? `${item}n` : item;
  return JSON.parse(JSON.stringify(value, replace));
}

function differenceOfLists(what: string, actual: readonly object[], wanted: readonly object[]): string | undefined {
  const none = new Map();
  for (const [index, expected] of wanted.entries()) {
    const difference = differenceOfNodes(actual[index] ?? {}, expected, none);
    if (difference) return `${what} ${shown((expected as Fields)['value'])}: ${difference}`;
  }
  return differenceOf(`the number of ${what}s`, actual.length, wanted.length);
}

function differenceOf(what: string, actual: unknown, wanted: unknown): string | undefined {
  return isDeepStrictEqual(actual, wanted) ? undefined : `${what} is ${shown(actual)}, not ${shown(wanted)}`;
}

function shown(value: unknown): string {
  return inspect(value, { depth: 0, breakLength: Infinity }).slice(0, 300);
}
