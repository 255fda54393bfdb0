import type { TSESTree } from 'tslint-ng';
import { isFunction, walk } from 'tslint-ng/ast';

/** Whether a part may have an effect although its value is known, as `(step(), 0)` and `void step()` have. */
export function mayHideEffect(node: TSESTree.Node): boolean {
  for (const part of walk(node, (outer) => !isFunction(outer))) {
    if (part.type === 'SequenceExpression' || part.type === 'AssignmentExpression') return true;
    if (part.type === 'UnaryExpression' && part.operator === 'void' && part.argument.type !== 'Literal') return true;
  }
  return false;
}
