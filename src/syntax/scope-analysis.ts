// scope-manager's analysis, with its costliest steps replaced. test/syntax/scope-analysis.test.ts proves that the
// scopes stay the same.
import { ScopeManager } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { Referencer } from '#scope-manager/referencer/index.js';
import { VisitorBase } from '#scope-manager/referencer/VisitorBase.js';
import { CHILD_KEYS } from './children.ts';

export interface AnalysisOptions {
  sourceType: 'module' | 'script';
  globalReturn: boolean;
  jsxPragma: string | null;
  jsxFragmentName: string | null;
}

type Children = Record<string, TSESTree.Node | (TSESTree.Node | null)[] | null | undefined>;

const { visitChildren } = VisitorBase.prototype as { visitChildren: VisitorBase['visitChildren'] };

// The library's own makes a set and two arrays for each node.
VisitorBase.prototype.visitChildren = function (this: VisitorBase, node, excluded): void {
  const keys = node && CHILD_KEYS.get(node.type);
  // A type in JSDoc's syntax, such as `A!`, becomes a node that has no list of keys.
  if (!keys) return visitChildren.call(this, node, excluded as never);
  for (const key of keys) {
    const child = (node as unknown as Children)[key];
    if (!child || excluded?.includes(key as never)) continue;
    if (!Array.isArray(child)) this.visit(child);
    else for (const item of child) this.visit(item);
  }
};

/** Knows no globals. */
export function analyseScopes(ast: TSESTree.Program, options: AnalysisOptions): ScopeManager {
  const manager = new ScopeManager(options);
  // The tree outlives the manager, so weak maps gain nothing, and they slow the garbage collector.
  Object.assign(manager, { nodeToScope: new Map(), declaredVariables: new Map() });
  new Referencer({ ...options, lib: [] }, manager).visit(ast);
  return manager;
}
