import type { Source, TSESTree } from 'tslint-ng';
import {
  enclosingFunction,
  findAncestor,
  getPropertyName,
  isCallee,
  isMemberAccess,
  isNullOrUndefined,
  isStatementListParent,
  outermostWrapper,
  thisParameterOf,
} from 'tslint-ng/ast';
import { ARRAY_METHODS_WITH_THIS } from './array-callbacks.ts';

export type PlainFunction = TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

function isCapitalized(node: TSESTree.Node | null): boolean {
  return node?.type === 'Identifier' && node.name[0] !== node.name[0]!.toLowerCase();
}

/** The outermost expression that may evaluate to the function: through conditions, and out of functions called on the spot. */
function expressionYielding(fn: PlainFunction): TSESTree.Node {
  for (let node = outermostWrapper(fn); ; node = outermostWrapper(node)) {
    const parent = node.parent!;
    const isBody = parent.type === 'ArrowFunctionExpression' && parent.body === node;
    const returner = isBody || parent.type === 'ReturnStatement' ? enclosingFunction(node) : undefined;
    if (returner && isCallee(returner)) node = outermostWrapper(returner).parent!;
    else if (parent.type === 'LogicalExpression' || parent.type === 'ConditionalExpression') node = parent;
    else return node;
  }
}

/** The argument that a built-in passes as `this` to the function at this position. */
function thisArgumentOf(
  { callee, arguments: args }: TSESTree.CallExpression,
  index: number,
): TSESTree.Node | undefined {
  const takesThis =
    index === 0
      ? isMemberAccess(callee, 'Reflect', 'apply') || isMemberAccess(callee, null, ARRAY_METHODS_WITH_THIS)
      : index === 1 && isMemberAccess(callee, /Array$/, ['from', 'fromAsync']);
  return takesThis ? args[index + 1] : undefined;
}

/** Whether the place where the function is written gives it an object as `this`. */
function isGivenThis(fn: PlainFunction, capIsConstructor: boolean): boolean {
  const isObject = (argument: TSESTree.Node | undefined): boolean =>
    argument !== undefined && !isNullOrUndefined(argument);
  const namesConstructor = (target: TSESTree.Node): boolean => capIsConstructor && isCapitalized(fn.id ?? target);
  if (fn.id && namesConstructor(fn.id)) return true;
  const node = expressionYielding(fn);
  const parent = node.parent!;
  switch (parent.type) {
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === node;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left.type === 'MemberExpression' || namesConstructor(parent.left);
    case 'VariableDeclarator':
      return namesConstructor(parent.id);
    case 'MemberExpression': {
      const call = outermostWrapper(parent).parent!;
      const binds = parent.object === node && /^(?:apply|bind|call)$/.test(getPropertyName(parent) ?? '');
      return binds && isCallee(parent) && call.type === 'CallExpression' && isObject(call.arguments[0]);
    }
    case 'CallExpression':
      return isObject(thisArgumentOf(parent, parent.arguments.indexOf(node as TSESTree.Expression)));
    default:
      return false;
  }
}

/** A `this` parameter, or a `@this` tag before the function or its statement. A callback needs a tag of its own. */
function declaresThis(fn: PlainFunction, source: Source): boolean {
  if (thisParameterOf(fn)) return true;
  const isCallback = fn.parent.type === 'CallExpression' || fn.parent.type === 'NewExpression';
  const ownsComments = isCallback || isStatementListParent(fn.parent);
  const statement = ownsComments ? fn : findAncestor(fn, ({ parent }) => isStatementListParent(parent))!;
  return [fn, statement]
    .flatMap((node) => source.commentsBefore(node))
    .some(({ value }) => /^[\s*]*@this/m.test(value));
}

/** Whether the function is declared or placed so that it gets an object as `this`. */
export function hasBoundThis(fn: PlainFunction, capIsConstructor: boolean, source: Source): boolean {
  return isGivenThis(fn, capIsConstructor) || declaresThis(fn, source);
}
