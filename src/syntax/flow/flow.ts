import type { TSESTree } from '@typescript-eslint/types';
import { memoized } from '../../base/memoized.ts';
import { analyse, type Analysis } from './builder.ts';
import type { FlowGraph } from './graph.ts';
import { rootAround, type FlowRoot } from './roots.ts';
import { neverCompletes, passesThrough } from './shortcuts.ts';

/**
 * The file's control flow. A question analyses only the function that it is about, and only if the syntax leaves
 * the answer open. Types play no part: a call that returns `never` is a call like any other.
 */
export class Flow {
  readonly #ast: TSESTree.Program;
  readonly #analyses = new Map<FlowRoot, Analysis>();

  /** @internal */
  constructor(ast: TSESTree.Program) {
    this.#ast = ast;
  }

  /** Whether a path leads to the node from the start of the function around it. Hoisting is not a path. */
  isReachable(node: TSESTree.Node): boolean {
    return !this.#analysisOf(this.rootAround(node)).unreachable.has(node);
  }

  /** Whether a path leads to the end of a statement, a switch case or a function's body, and on past it. */
  canComplete(node: TSESTree.Node): boolean {
    return !neverCompletes(node) && !this.#analysisOf(this.rootAround(node)).unfinished.has(node);
  }

  /** Whether paths lead into the statement but none to its end, which makes it the cause of any dead code after it. */
  isDeadEnd(statement: TSESTree.Node): boolean {
    return !passesThrough(statement) && this.isReachable(statement) && !this.canComplete(statement);
  }

  /** The function, static block, class field or file whose graph holds the node. */
  rootAround(node: TSESTree.Node): FlowRoot {
    return rootAround(node) ?? this.#ast;
  }

  graphOf(root: FlowRoot): FlowGraph {
    return this.#analysisOf(root).graph;
  }

  #analysisOf(root: FlowRoot): Analysis {
    return memoized(this.#analyses, root, analyse);
  }
}
