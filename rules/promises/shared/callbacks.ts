import type { Scopes, TSESTree } from 'tslint-ng';
import { isFunction, skipTypeWrappers, thisParameterOf, type FunctionNode } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../../shared/variables/built-in-names.ts';

/** The parameters that receive arguments, which a declared `this` does not. */
export function runtimeParametersOf(fn: FunctionNode): TSESTree.Parameter[] {
  return fn.params.slice(thisParameterOf(fn) ? 1 : 0);
}

/** The function that is written as the argument of `new Promise`. */
export function executorOf(
  { callee, arguments: [first] }: TSESTree.NewExpression,
  scopes: Scopes,
): FunctionNode | undefined {
  const executor = first && skipTypeWrappers(first);
  return isFunction(executor) && isBuiltInNamed(callee, 'Promise', scopes) ? executor : undefined;
}
