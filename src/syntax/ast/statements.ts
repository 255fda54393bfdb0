import type { TSESTree } from '@typescript-eslint/types';
import { childrenOf } from '../children.ts';
import { isFunction, type FunctionNode } from './node-predicates.ts';

/** A node that holds a list of statements. */
export type StatementListParent =
  TSESTree.BlockStatement | TSESTree.Program | TSESTree.StaticBlock | TSESTree.SwitchCase | TSESTree.TSModuleBlock;

/** Whether the node holds a list of statements, so that one of them can be removed or become two. */
export function isStatementListParent(node: TSESTree.Node | null | undefined): node is StatementListParent {
  return !!node && statementsOf(node) !== undefined;
}

/** The statements of a block, program, static block, namespace body or `case`. */
export function statementsOf(node: TSESTree.Node): readonly TSESTree.ProgramStatement[] | undefined {
  switch (node.type) {
    case 'BlockStatement':
    case 'Program':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return node.body;
    case 'SwitchCase':
      return node.consequent;
    default:
      return undefined;
  }
}

/** Whether the statement is a directive such as `'use strict'`, at the top of a file, function or namespace. */
export function isDirective(node: TSESTree.Node): node is TSESTree.ExpressionStatement & { directive: string } {
  return (
    node.type === 'ExpressionStatement' && typeof node.directive === 'string' && node.parent.type !== 'StaticBlock'
  );
}

/** The function's own `return` statements, in source order. An arrow function with an expression body has none. */
export function returnStatementsOf(fn: FunctionNode): TSESTree.ReturnStatement[] {
  const found: TSESTree.ReturnStatement[] = [];
  const pending: TSESTree.Node[] = fn.body.type === 'BlockStatement' ? [fn.body] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'ReturnStatement') found.push(node);
    else for (const child of childrenOf(node).reverse()) if (mayHoldStatements(child)) pending.push(child);
  }
  return found;
}

function mayHoldStatements(node: TSESTree.Node): boolean {
  return !isFunction(node) && (node.type.endsWith('Statement') || /^(?:SwitchCase|CatchClause)$/u.test(node.type));
}

/** Whether the node is an `if` that directly follows an `else`. */
export function isElseIf(node: TSESTree.Node): boolean {
  return node.type === 'IfStatement' && node.parent.type === 'IfStatement' && node.parent.alternate === node;
}
