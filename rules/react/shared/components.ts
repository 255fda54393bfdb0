import type { TSESTree } from 'tslint-ng';
import {
  alternativesOf,
  findAncestor,
  isFunction,
  isMemberAccess,
  isNullLiteral,
  isTypeWrapper,
  leavesOf,
  returnStatementsOf,
  type FunctionNode,
} from 'tslint-ng/ast';
import { isJsx } from '../../shared/jsx/elements.ts';
import { declaredVariableOf, initialValueOf } from '../../shared/variables/initial-values.ts';
import { isReactCall, lastNameOf } from './api.ts';
import { isClassComponent } from './class-components.ts';
import { wrapperNamesOf, type ReactContext } from './settings.ts';

/** The expressions that a function may return, with each choice between operands taken apart. */
export function returnedValuesOf(fn: FunctionNode): TSESTree.Node[] {
  const returned: TSESTree.Node[] =
    fn.body.type === 'BlockStatement' ? returnStatementsOf(fn).flatMap(({ argument }) => argument ?? []) : [fn.body];
  return returned.flatMap((value) =>
    leavesOf(value, (node) => (isTypeWrapper(node) ? [node.expression] : alternativesOf(node))),
  );
}

export function returnsElement(fn: FunctionNode, context: ReactContext): boolean {
  return returnedValuesOf(fn).some((node) => {
    const value = node.type === 'Identifier' ? initialValueOf(declaredVariableOf(node, context.scopes)) : node;
    return value !== undefined && (isJsx(value) || isReactCall(value, ['createElement'], context));
  });
}

/** A call of `memo`, `forwardRef` or a function that the setting `componentWrapperFunctions` names. */
export function isWrapperCall(node: TSESTree.Node, context: ReactContext): boolean {
  if (node.type !== 'CallExpression') return false;
  if (isReactCall(node, ['forwardRef', 'memo'], context)) return true;
  return wrapperNamesOf(context).includes(context.source.textOf(node.callee));
}

/** The outermost call in `memo(forwardRef(fn))`, or the node itself if nothing wraps it. */
export function withWrapperCalls(node: TSESTree.Node, context: ReactContext): TSESTree.Node {
  const { parent } = node;
  const isWrapped = parent?.type === 'CallExpression' && parent.arguments[0] === node && isWrapperCall(parent, context);
  return isWrapped ? withWrapperCalls(parent, context) : node;
}

/** The function whose result this one is. */
export function functionReturning(fn: FunctionNode): FunctionNode | undefined {
  const { parent } = fn;
  if (parent.type === 'ReturnStatement') return findAncestor(parent, isFunction);
  return parent.type === 'ArrowFunctionExpression' && parent.body === fn ? parent : undefined;
}

function isComponentName(name: string | undefined): boolean {
  return name !== undefined && /^_*[^_\p{Ll}]/u.test(name);
}

/** Whether the property or the target that holds the function is named as a component. `undefined` if none does. */
function isHeldAsComponent({ parent, id }: FunctionNode): boolean | undefined {
  if (parent.type === 'Property') return parent.computed || isComponentName(lastNameOf(id ?? parent.key));
  if (parent.type !== 'AssignmentExpression') return undefined;
  return (!id && isMemberAccess(parent.left, 'module', 'exports')) || isComponentName(lastNameOf(id ?? parent.left));
}

/** Judges a function that no wrapper marks: by its name, its place and what it returns. */
function isPlainComponent(fn: FunctionNode, context: ReactContext): boolean {
  if (fn.async && fn.generator) return false;
  const { parent, id } = fn;
  const renders = (): boolean => returnsElement(fn, context) || returnedValuesOf(fn).some(isNullLiteral);
  if (parent.type === 'VariableDeclarator') return isComponentName(lastNameOf(parent.id)) && renders();
  if (id && !isComponentName(id.name)) return false;
  if (fn.type === 'FunctionDeclaration') return renders();
  if (parent.type === 'AssignmentExpression') return isHeldAsComponent(fn) === true && renders();
  const maker = functionReturning(fn);
  const isPlaced = maker
    ? isHeldAsComponent(maker) !== false
    : parent.type === 'ExportDefaultDeclaration' || isHeldAsComponent(fn) === true;
  return isPlaced && returnsElement(fn, context);
}

export function isFunctionComponent(node: TSESTree.Node, context: ReactContext): boolean {
  return isFunction(node) && (withWrapperCalls(node, context) !== node || isPlainComponent(node, context));
}

/** The nearest function component or class component around the node. */
export function enclosingComponent(node: TSESTree.Node, context: ReactContext): TSESTree.Node | undefined {
  return findAncestor(
    node,
    (ancestor) => isFunctionComponent(ancestor, context) || isClassComponent(ancestor, context),
  );
}
