import type { Definition, Reference, TSESTree, Variable } from 'tslint-ng';
import { contains, enclosingFunction, isFunction, isInLoop, isLogicalAssignmentOperator } from 'tslint-ng/ast';
import { isInOwnFunction } from './references.ts';

/** The reads that serve something besides the variable itself: not recursion, `count++` or `list = list.concat(x)`. */
export function* outsideReadsOf(variable: Variable): Generator<Reference> {
  let newValue: TSESTree.Node | undefined;
  for (const reference of variable.references) {
    const { identifier } = reference;
    if (!newValue || !contains(newValue, identifier)) newValue = valueAssignedOnce(reference, variable);
    else if (!isInEscapingFunction(identifier, newValue)) continue;
    if (!reference.isRead() || isBareUpdate(identifier)) continue;
    if (!variable.defs.some((definition) => isInOwnBody(identifier, definition))) yield reference;
  }
}

/** The right side of a plain assignment to the variable. In a loop or a closure, a later run could read the result. */
function valueAssignedOnce(reference: Reference, variable: Variable): TSESTree.Node | undefined {
  const { identifier } = reference;
  const { parent } = identifier;
  if (parent.type !== 'AssignmentExpression' || parent.left !== identifier || !isDiscarded(parent)) return undefined;
  return isInOwnFunction(reference, variable) && !isInLoop(parent) ? parent.right : undefined;
}

/** `count++` or `count += 1` whose result nothing takes. With `||=`, the old value decides what runs. */
function isBareUpdate(name: TSESTree.Node): boolean {
  const update = name.parent!;
  if (update.type === 'UpdateExpression') return isDiscarded(update);
  if (update.type !== 'AssignmentExpression' || update.left !== name) return false;
  return !isLogicalAssignmentOperator(update.operator) && isDiscarded(update);
}

function isDiscarded(expression: TSESTree.Node): boolean {
  const parent = expression.parent!;
  if (parent.type !== 'SequenceExpression') return parent.type === 'ExpressionStatement';
  return parent.expressions.at(-1) !== expression || isDiscarded(parent);
}

/** Whether the name is in a function within `value` that other code gets hold of, and so may call. */
function isInEscapingFunction(name: TSESTree.Node, value: TSESTree.Node): boolean {
  const closure = enclosingFunction(name);
  if (!closure || !contains(value, closure)) return false;
  for (let node: TSESTree.Node = closure; node !== value; node = node.parent!) {
    const holder: TSESTree.Node = node.parent!;
    switch (holder.type) {
      case 'CallExpression':
      case 'NewExpression':
        return holder.callee !== node;
      case 'SequenceExpression':
        if (holder.expressions.at(-1) !== node) return false;
        break;
      case 'AssignmentExpression':
      case 'BlockStatement':
      case 'StaticBlock':
      case 'TaggedTemplateExpression':
      case 'YieldExpression':
        return true;
    }
  }
  return false;
}

function isInOwnBody(name: TSESTree.Node, { type, node }: Definition): boolean {
  switch (type) {
    case 'Variable':
      return isFunction(node.init) && contains(node.init, name);
    case 'Type':
      return node.type !== 'TSTypeParameter' && contains(node, name);
    case 'FunctionName':
    case 'TSEnumName':
    case 'TSModuleName':
      return contains(node, name);
    default:
      return false;
  }
}
