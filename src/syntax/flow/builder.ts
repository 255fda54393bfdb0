import type { TSESTree } from '@typescript-eslint/types';
import { CHILD_KEYS } from '../children.ts';
import { Cursor, type Target } from './cursor.ts';
import { layExpression } from './expressions.ts';
import { FlowGraph } from './graph.ts';
import type { FlowRoot } from './roots.ts';
import type { OpenSegment } from './segment.ts';
import { layStatement } from './statements.ts';
import { mayThrow } from './throwing.ts';

export interface Analysis {
  readonly graph: FlowGraph;
  /** The nodes whose start no path reaches. */
  readonly unreachable: ReadonlySet<TSESTree.Node>;
  /** The nodes whose end no path reaches. */
  readonly unfinished: ReadonlySet<TSESTree.Node>;
}

/** What `break` and `continue` mean at some place, by label. Those without a label are under `''`. */
export type JumpTargets = Record<'BreakStatement' | 'ContinueStatement', Map<string, Target | undefined>>;

export function analyse(root: FlowRoot): Analysis {
  const builder = new Builder();
  if (root.type === 'PropertyDefinition' || root.type === 'AccessorProperty') builder.visit(root.value);
  else builder.visitChildren(root);
  builder.advance(builder.returned.segment);
  builder.startAt(builder.thrown.segment);
  const { segments, unreachable, unfinished } = builder;
  return { graph: new FlowGraph(segments), unreachable, unfinished };
}

/** Walks one root in the order of evaluation. It recurses, on less stack than the parser took for the same tree. */
export class Builder extends Cursor {
  readonly unreachable = new Set<TSESTree.Node>();
  readonly unfinished = new Set<TSESTree.Node>();
  readonly jumpTargets: JumpTargets = { BreakStatement: new Map(), ContinueStatement: new Map() };
  /** Where a `?.` skips to. */
  chainEnd: OpenSegment | undefined;
  /** How many `finally` blocks hold the code being visited. */
  finallyNesting = 0;

  visit(node: TSESTree.Node | null | undefined): void {
    if (!node) return;
    this.enter(node);
    if (!layExpression(this, node) && !layStatement(this, node)) this.visitChildren(node);
    this.leave(node);
  }

  visitAll(nodes: readonly (TSESTree.Node | null)[]): void {
    for (const node of nodes) this.visit(node);
  }

  visitChildren(node: TSESTree.Node, ...skippedKeys: string[]): void {
    for (const key of CHILD_KEYS.get(node.type) ?? []) {
      if (skippedKeys.includes(key)) continue;
      const child = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | undefined>)[key];
      if (Array.isArray(child)) this.visitAll(child);
      else this.visit(child);
    }
  }

  enter(node: TSESTree.Node): void {
    this.current.entered.push(node);
    if (!this.current.isReachable) this.unreachable.add(node);
  }

  leave(node: TSESTree.Node): void {
    if (this.isInTry && mayThrow(node)) this.forkToHandler();
    this.current.evaluated.push(node);
    if (!this.current.isReachable) this.unfinished.add(node);
  }

  /** Only a `try` can tell where an exception arose, so elsewhere this adds nothing. */
  forkToHandler(): void {
    if (!this.isInTry || !this.current.isReachable) return;
    this.mayJumpTo(this.handler);
    this.advance();
  }
}
