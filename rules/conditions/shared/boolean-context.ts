import type { Scopes, TSESTree } from 'tslint-ng';
import { outermostWrapper } from 'tslint-ng/ast';

type Node = TSESTree.Node;

/** Whether the node is the whole test of an `if`, a loop or a `?:`. */
export function isTest(node: Node): boolean {
  const { parent } = node;
  return parent !== undefined && parent.type !== 'SwitchCase' && 'test' in parent && parent.test === node;
}

export function isNegation(node: Node | undefined): node is TSESTree.UnaryExpression & { operator: '!' } {
  return node?.type === 'UnaryExpression' && node.operator === '!';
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

export function isGlobalNamed(node: Node, name: string, scopes: Scopes): boolean {
  return node.type === 'Identifier' && node.name === name && scopes.isGlobal(node);
}

/** Whether the node's value can become that of its parent: an operand of `&&`, a branch, the end of a sequence. */
export function passesValueOn(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'LogicalExpression':
      return true;
    case 'ConditionalExpression':
      return parent.test !== node;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === node;
    default:
      return false;
  }
}

/** Gives a function that climbs from a node for as long as `climbs` holds, and remembers the way for long chains. */
export function climber(climbs: (node: Node) => boolean): (node: Node) => Node {
  const tops = new WeakMap<Node, Node>();
  return (node) => {
    const way: Node[] = [];
    let top = node;
    for (; !tops.has(top) && climbs(top); top = top.parent!) way.push(top);
    top = tops.get(top) ?? top;
    for (const passed of way) tops.set(passed, top);
    return top;
  };
}

const outermostCondition = climber((node) => passesValueOn(node) || isNegation(node.parent));

/** Whether the node is a test, or a part of one that only logical operators, branches and `!` separate from it. */
export function isPartOfTest(node: Node): boolean {
  return isTest(outermostCondition(node));
}

/** As `passesValueOn`, for a nullish value: `||` and `??` replace one on their left. */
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
