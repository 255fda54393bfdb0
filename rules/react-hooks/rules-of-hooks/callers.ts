import type { TSESTree } from 'tslint-ng';
import { enclosingFunction, outermostWrapper, type FunctionNode } from 'tslint-ng/ast';
import { hookNameOf } from '../../shared/jsx/hooks.ts';
import { calledNameOf } from '../shared/calls.ts';

/** The function's own name, or that of the place where it is stored. */
export function functionNameOf(fn: FunctionNode): TSESTree.Node | undefined {
  if (fn.id) return fn.id;
  const value = outermostWrapper(fn);
  const parent = value.parent!;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left;
    case 'Property':
      return parent.computed ? undefined : parent.key;
    default:
      return undefined;
  }
}

export function isComponentOrHook(fn: FunctionNode): boolean {
  const name = functionNameOf(fn);
  if (!name) return ['forwardRef', 'memo'].includes(calledNameOf(outermostWrapper(fn).parent) ?? '');
  const last = name.type === 'MemberExpression' && !name.computed ? name.property : name;
  return hookNameOf(name) !== undefined || (last.type === 'Identifier' && /^\p{Lu}/u.test(last.name));
}

/** Whether a component or a hook is around the node, however far out. */
export function isInComponentOrHook(node: TSESTree.Node): boolean {
  let fn = enclosingFunction(node);
  while (fn && !isComponentOrHook(fn)) fn = enclosingFunction(fn);
  return fn !== undefined;
}
