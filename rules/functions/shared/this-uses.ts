import { ownerOfThis, walk, type FunctionNode } from 'tslint-ng/ast';

/** Whether the function uses `this` or `super`: its own, or for an arrow function those of the code around it. */
export function usesThis(fn: FunctionNode): boolean {
  const owner = fn.type === 'ArrowFunctionExpression' ? ownerOfThis(fn) : fn;
  for (const node of walk(fn, (inner) => inner === fn || inner.type !== 'FunctionExpression')) {
    if ((node.type === 'ThisExpression' || node.type === 'Super') && ownerOfThis(node) === owner) return true;
  }
  return false;
}
