// Finds out where a file lacks types, and why.
import path from 'node:path';
import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import type { Range } from '../../base/text/range.ts';
import type { NodeTable } from '../protocol/node-table.ts';
import type { Program } from '../protocol/program.ts';
import { SymbolFlags, TypeFlags } from './flags.ts';
import { rangesPastFlowLimit } from './flow-limit.ts';
import { causeOfLostTypes } from './lost-types.ts';
import type { Type } from './model.ts';
import { isInHeritage } from './steady-imports.ts';
import type { Types } from './types.ts';

/** What a `Types` knows of its file. */
export interface FileInChecker {
  program: Program;
  table: NodeTable;
  nodes: readonly TSESTree.Node[];
  /** The index of a node in the table, or 0. */
  indexOf: (node: TSESTree.Node) => number;
  /** The types that rules have asked for, by index. */
  answers: ReadonlyMap<number | string, Promise<unknown>>;
}

export interface Gaps {
  /** The checker has met its limit on branches, here or elsewhere, and none of its answers can be trusted any more. */
  hasGivenUp: boolean;
  notices: string[];
}

const MOST_PROBES = 20;

/** The parts of the file that the checker must not be asked about. */
export function rangesTooDeepToType({ file: { table, nodes, indexOf } }: Types): Range[] {
  const deep = rangesPastFlowLimit(table);
  const ranges: [number, number][] = [];
  let previous: Range | undefined;
  // A component has other offsets in the checker's text than in its own.
  for (const node of deep.length > 0 ? nodes : []) {
    const index = node.parent ? indexOf(node) : 0;
    if (index === 0) continue;
    const position = table.field(index, 'pos');
    const around = deep.find(([start, end]) => start <= position && position < end);
    const last = ranges.at(-1);
    if (around && around === previous && last) last[1] = Math.max(last[1], node.range[1]);
    else if (around) ranges.push([...node.range]);
    previous = around;
  }
  return ranges;
}

/** Call it once the rules are done. It asks nothing unless one of them was told that a type is unresolved. */
export async function gapsIn(types: Types, isTooDeep?: (node: TSESTree.Node) => boolean): Promise<Gaps> {
  const unresolved = await unresolvedNodesOf(types.file);
  if (unresolved.length === 0) return { hasGivenUp: false, notices: [] };
  const roots = unresolved.flatMap((node) => rootOf(node) ?? []);
  if (await hasGivenUp(roots, types, isTooDeep)) return { hasGivenUp: true, notices: [] };
  const suspects = new Set(roots.map(({ name }) => name));
  const imports = types.file.nodes.filter((node) => node.type === 'ImportDeclaration');
  return {
    hasGivenUp: false,
    notices: (await Promise.all(imports.map((each) => noticesAbout(each, suspects, types)))).flat(),
  };
}

async function unresolvedNodesOf({ program, nodes, indexOf, answers }: FileInChecker): Promise<TSESTree.Node[]> {
  if (!program.hasUnresolvedType) return [];
  const indexes = new Set<number | string>();
  for (const [key, answer] of answers) {
    // A question that failed is reported with the rule that asked it.
    if (((await answer.catch(() => undefined)) as Type | undefined)?.isError) indexes.add(key);
  }
  return indexes.size === 0 ? [] : nodes.filter((node) => indexes.has(indexOf(node)));
}

/** The `a` of `(await a.b()).c`. */
function rootOf(node: TSESTree.Node): TSESTree.Identifier | undefined {
  if (node.type === 'Identifier') return node;
  if (node.type === 'MemberExpression') return rootOf(node.object);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return rootOf(node.callee);
  if (node.type === 'AwaitExpression') return rootOf(node.argument);
  return node.type === 'ChainExpression' || node.type === 'TSNonNullExpression' ? rootOf(node.expression) : undefined;
}

/** It then knows the type with which a variable is declared, but not the one that it has where it is read. */
async function hasGivenUp(
  roots: readonly TSESTree.Identifier[],
  types: Types,
  isTooDeep?: (node: TSESTree.Node) => boolean,
): Promise<boolean> {
  const { program, table, nodes, indexOf } = types.file;
  const read = nodes.flatMap((node) =>
    (node.type === 'MemberExpression' && !isInHeritage(node)) || node.type === 'CallExpression'
      ? (rootOf(node) ?? [])
      : [],
  );
  const byName = new Map<string, TSESTree.Identifier>();
  for (const node of [...read, ...roots.filter(isRead)]) memoized(byName, node.name, () => node);
  const probes = [...byName.values()].filter((node) => indexOf(node) && !isTooDeep?.(node)).slice(0, MOST_PROBES);
  const verdicts = probes.map(async (node) => {
    const [here, symbol] = await Promise.all([
      program.typeAt(`"${indexOf(node)}.#${table.fileId}"`),
      types.symbolAt(node),
    ]);
    if (!symbol || (!here.isError && !symbol.is(SymbolFlags.Variable))) return undefined;
    // A variable without a declared type has that of the last value, which may be unresolved for another reason.
    return (await types.ofSymbol(symbol)).is(TypeFlags.Any) ? undefined : here.isError;
  });
  // A guard with an unresolved type can spoil one variable, but a checker that has given up spoils all.
  const found = await Promise.all(verdicts);
  return found.includes(true) && !found.includes(false);
}

/** Assigning to a constant also gives an unresolved type, and names of types and properties have none to narrow. */
function isRead(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  if (parent.type === 'VariableDeclarator') return parent.init === node;
  return /^(?:Return|If)Statement$|^(?:Call|New|Binary|Logical|Await)Expression$|^TemplateLiteral$/.test(parent.type);
}

async function noticesAbout(
  { source, specifiers }: TSESTree.ImportDeclaration,
  suspects: ReadonlySet<string>,
  types: Types,
): Promise<string[]> {
  const { program, indexOf } = types.file;
  // A module that is not found has a notice of its own.
  const module = indexOf(source) === 0 ? undefined : await types.symbolAt(source);
  if (!module) return [];
  const names = specifiers.map(({ local }) => local).filter(indexOf);
  const symbols = await Promise.all(names.map((name) => types.symbolAt(name)));
  const targets = await Promise.all(symbols.map(async (symbol) => symbol && types.resolveAlias(symbol)));
  const lost = names.find((_, index) => targets[index]?.name === 'unknown' && targets[index].declarations.length === 0);
  if (!lost && !names.some(({ name }) => suspects.has(name))) return [];
  const cause = await causeOfLostTypes(
    module.declarations.map(({ file }) => file),
    program,
  );
  const start = `The import "${source.value}" has no types for some of what it gives, so rules see \`any\`.`;
  if (!cause) return lost ? [`${start} It does not export \`${lost.name}\`.`] : [];
  return cause.missing === undefined
    ? [`${start} It leads to ${shortNameOf(cause.file)}, which does not parse.`]
    : [`${start} It leads to ${shortNameOf(cause.file)}, whose import "${cause.missing}" was not found.`];
}

/** The same from every file, so that their notices fold into one. */
function shortNameOf(file: string): string {
  return /.*\/node_modules\/(.*)/s.exec(file)?.[1] ?? path.basename(file);
}
