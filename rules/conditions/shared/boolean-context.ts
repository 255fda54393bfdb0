import type { Scopes, TSESTree } from 'tslint-ng';
import { climber, isUnary, outermostWrapper, passesValueOn } from 'tslint-ng/ast';
import { isGlobalNamed } from '../../shared/variables/built-in-names.ts';

type Node = TSESTree.Node;

/** Whether the node is the whole test of an `if`, a loop or a `?:`. */
export function isTest(node: Node): boolean {
  const { parent } = node;
  return parent !== undefined && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
}

export function isNegation(node: Node | undefined): node is TSESTree.UnaryExpression & { operator: '!' } {
  return isUnary(node, '!');
}

/** A comparison, `in`, `instanceof`, `!` or `delete`. */
export function alwaysGivesBoolean(node: Node): boolean {
  const isOperation = node.type === 'BinaryExpression' || node.type === 'UnaryExpression';
  return isOperation && /^(?:[!=]==?|[<>]=?|in|instanceof|!|delete)$/.test(node.operator);
}

/** A call of the global `Boolean`. */
export function isBooleanCall(node: Node | undefined, scopes: Scopes): boolean {
  return node?.type === 'CallExpression' && isGlobalNamed(node.callee, 'Boolean', scopes);
}

const outermostCondition = climber((node) => passesValueOn(node) || isNegation(node.parent));

/** Whether the node is a test, or a part of one that only logical operators, branches and `!` separate from it. */
export function isPartOfTest(node: Node): boolean {
  return isTest(outermostCondition(node));
}

/** Whether a nullish value of the node becomes its parent's value. `||` and `??` replace one on their left. */
export function passesNullishOn(node: Node): boolean {
  return passesValueOn(node) && !isLeftOf('||', node) && !isLeftOf('??', node);
}

const lastHolderOfFalsyValue = climber((node) => outermostWrapper(node) !== node || passesNullishOn(node));

/** Whether one falsy value in the node's place is as good as any other. */
export function areFalsyValuesAlike(node: Node): boolean {
  const holder = lastHolderOfFalsyValue(node);
  const { parent } = holder;
  const isDiscarded = parent?.type === 'ExpressionStatement' || parent?.type === 'SequenceExpression';
  return isDiscarded || isTest(holder) || isNegation(parent) || isLeftOf('||', holder);
}

export function isLeftOf(operator: TSESTree.LogicalExpression['operator'], node: Node): boolean {
  const { parent } = node;
  return parent?.type === 'LogicalExpression' && parent.operator === operator && parent.left === node;
}

export type LoopWithTest = TSESTree.DoWhileStatement | TSESTree.ForStatement | TSESTree.WhileStatement;
