import type { TSESTree } from 'tslint-ng';
import { isClassField, isFunction } from 'tslint-ng/ast';
import { referencedName } from '../../shared/syntax/written-types.ts';

/** Whether callers can see the place: it is in no function body, field initializer or the parameter's own constraint. */
function isInSignature(reference: TSESTree.Node, parameter: TSESTree.TSTypeParameter): boolean {
  const owner = parameter.parent.parent;
  for (let node = reference; node !== owner && node.parent; node = node.parent) {
    const { parent } = node;
    if (node === parameter || parent.type === 'StaticBlock') return false;
    if ((isFunction(parent) && parent.body === node) || (isClassField(parent) && parent.value === node)) return false;
  }
  return true;
}

/** A generic type may use its argument any number of times. An array is judged by where it stands. */
function isTypeArgument(reference: TSESTree.Node): boolean {
  let { parent } = reference;
  while (parent?.type === 'TSUnionType' || parent?.type === 'TSIntersectionType') parent = parent.parent;
  if (parent?.type !== 'TSTypeParameterInstantiation') return false;
  const generic = referencedName(parent.parent);
  return generic !== 'Array' && generic !== 'ReadonlyArray';
}

/** Whether the written signature already shows that the parameter links two places. Most do, which spares the checker. */
export function isPlainlyNeeded(parameter: TSESTree.TSTypeParameter, references: readonly TSESTree.Node[]): boolean {
  const visible = references.filter((reference) => isInSignature(reference, parameter));
  return visible.length > 1 || visible.some(isTypeArgument);
}
