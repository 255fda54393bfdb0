// The checker narrows a variable by walking back through the branches before it, and gives up after 2,000. From then on
// it answers "unresolved" for every variable in every file, without a word. So we do not ask about such places.
import type { Range } from '../../base/text/range.ts';
import { nativeKindNamed, type SyntaxKind } from '../protocol/kinds.ts';
import { ROOT, type NodeTable } from '../protocol/node-table.ts';

/** A little below the checker's, which also counts a few steps that we do not. */
const LIMIT = 1950;
/** A walk costs the square of its length. Of a body that passes the limit, only the start is worth asking about. */
const CHEAP = 200;

const kinds = (...names: SyntaxKind[]): Set<number> => new Set(names.map((name) => nativeKindNamed(name)!));

const BODIES = kinds('FunctionDeclaration', 'MethodDeclaration', 'Constructor', 'GetAccessor', 'SetAccessor');
/** In these, the walk for an outer constant goes on outside. */
const CLOSURES = kinds('FunctionExpression', 'ArrowFunction');
const CHOICES = kinds('IfStatement', 'ConditionalExpression');
const LOOPS = kinds('ForStatement', 'ForInStatement', 'ForOfStatement', 'WhileStatement', 'DoStatement');
const CLAUSES = kinds('CaseClause', 'DefaultClause');
const EXITS = kinds('ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement');
const FORKS = kinds('AmpersandAmpersandToken', 'BarBarToken', 'QuestionQuestionToken', 'QuestionDotToken');
const JOINS = kinds('SwitchStatement', 'TryStatement');
const ORDERINGS = kinds('LessThanToken', 'GreaterThanToken', 'LessThanEqualsToken', 'GreaterThanEqualsToken');
const BLOCKS = kinds('Block');
const BRANCHING = new Set([CHOICES, LOOPS, FORKS, JOINS].flatMap((set) => [...set]));

/** The function, or the file, that is being walked. */
interface Body {
  /** A loop leads back to its start, which is then as deep as its end. */
  outermostLoop?: number | undefined;
  costlyFrom?: number;
  isPastLimit?: boolean;
}

/** The parts of a file, as the checker has it, that lead past the limit. */
export function rangesPastFlowLimit(table: NodeTable): Range[] {
  if (!hasManyBranches(table)) return [];
  const ranges: Range[] = [];
  const isOneOf = (set: Set<number>, node: number | undefined): boolean =>
    node !== undefined && set.has(table.field(node, 'kind'));

  function walkBody(node: number, depth: number): void {
    const body: Body = {};
    afterAll(table.childrenOf(node), depth, body);
    if (body.isPastLimit) ranges.push([body.costlyFrom!, table.field(node, 'end')]);
  }

  function afterAll(nodes: readonly number[], depth: number, body: Body): number {
    return nodes.reduce((reached, node) => after(node, reached, body), depth);
  }

  /** The length of the longest walk back from the end of a node. */
  function after(node: number, depth: number, body: Body): number {
    if (depth >= CHEAP) body.costlyFrom ??= table.field(body.outermostLoop ?? node, 'pos');
    if ((body.isPastLimit ||= depth >= LIMIT)) return depth;
    if (isOneOf(BODIES, node) || isOneOf(CLOSURES, node)) {
      walkBody(node, isOneOf(CLOSURES, node) ? depth : 0);
      return depth;
    }
    const children = table.childrenOf(node);
    if (isOneOf(CHOICES, node)) return afterChoice(children, depth, body);
    if (isOneOf(CLAUSES, children[0])) {
      return children.reduce((most, clause) => Math.max(most, after(clause, depth + 1, body)), depth);
    }
    if (isOneOf(LOOPS, node)) body.outermostLoop ??= node;
    const reached = afterAll(children, depth + (isOneOf(BRANCHING, node) ? 2 : 0), body);
    if (body.outermostLoop === node) body.outermostLoop = undefined;
    return reached;
  }

  function afterChoice([test, ...branches]: readonly number[], depth: number, body: Body): number {
    // A test such as `a < b` narrows nothing, and is no step.
    const narrows = !isOneOf(ORDERINGS, table.childrenOf(test!)[1]);
    const start = after(test!, depth, body) + Number(narrows);
    const ends = branches.map((branch) => after(branch, start, body));
    return exits(branches[0]!) ? (ends[1] ?? start) : Math.max(...ends) + 1;
  }

  function exits(node: number): boolean {
    const [statements] = isOneOf(BLOCKS, node) ? table.childrenOf(node) : [];
    return isOneOf(EXITS, statements === undefined ? node : table.childrenOf(statements).at(-1));
  }

  walkBody(ROOT, 0);
  // An outer body first, so that a search finds it and not one inside it.
  return ranges.reverse();
}

function hasManyBranches(table: NodeTable): boolean {
  let branches = 0;
  if (table.size < LIMIT) return false;
  for (let node = ROOT; node < table.size; node++) if (BRANCHING.has(table.field(node, 'kind'))) branches++;
  return branches * 2 >= LIMIT;
}
