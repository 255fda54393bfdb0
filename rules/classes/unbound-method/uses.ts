import type { TSESTree } from 'tslint-ng';
import { isEqualityOperator, outermostWrapper } from 'tslint-ng/ast';

/**
 * Whether the value is called on the spot, tested or overwritten, so that it cannot be called later without its object.
 * `harmless` holds the logical expressions around it for which that is so.
 */
export function isHarmlessUse(value: TSESTree.Node, harmless: ReadonlySet<TSESTree.Node>): boolean {
  const node = outermostWrapper(value);
  const parent = node.parent!;
  switch (parent.type) {
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'MemberExpression':
    case 'SwitchStatement':
    case 'TSClassImplements':
    case 'TSInterfaceHeritage':
    case 'TaggedTemplateExpression':
    case 'UpdateExpression':
    case 'WhileStatement':
      return true;
    case 'CallExpression':
      return parent.callee === node;
    case 'ConditionalExpression':
      return parent.test === node;
    case 'UnaryExpression':
      return ['!', 'delete', 'typeof', 'void'].includes(parent.operator);
    case 'BinaryExpression':
      return parent.operator === 'instanceof' || isEqualityOperator(parent.operator);
    case 'LogicalExpression':
      return (parent.operator === '&&' && parent.left === node) || harmless.has(parent);
    case 'AssignmentExpression':
      return parent.operator === '=' && (parent.left === node || copiesFromSuperToThis(parent));
    default:
      return false;
  }
}

function copiesFromSuperToThis({ left, right }: TSESTree.AssignmentExpression): boolean {
  return (
    left.type === 'MemberExpression' &&
    left.object.type === 'ThisExpression' &&
    right.type === 'MemberExpression' &&
    right.object.type === 'Super'
  );
}
