import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isNumberLiteral, isStringLiteral } from 'tslint-ng/ast';
import { getOrCreate } from '../collections.ts';
import { primitiveOf } from '../types/primitive-types.ts';

export type Addition = TSESTree.BinaryExpression & { operator: '+' };

export function isAddition(node: TSESTree.Node | undefined): node is Addition {
  return node?.type === 'BinaryExpression' && node.operator === '+';
}

/** A string literal or a template, with or without substitutions. */
export function isStringSyntax(node: TSESTree.Node): node is TSESTree.StringLiteral | TSESTree.TemplateLiteral {
  return node.type === 'TemplateLiteral' || isStringLiteral(node);
}

const additionTypesByFile = new WeakMap<Types, Map<TSESTree.Node, Promise<Type>>>();

/**
 * `types.of` for an operand of `+`, except that a literal gives `string` or `number`.
 * For each `+` in `a + b + c + …` the checker would go through all before it again, so those types are worked out here.
 */
export function operandTypeOf(node: TSESTree.Node, types: Types): Promise<Type> {
  if (isStringSyntax(node)) return types.intrinsic('string');
  if (isNumberLiteral(node)) return types.intrinsic('number');
  if (!isAddition(node)) return types.of(node);

  const known = getOrCreate(additionTypesByFile, types, () => new Map());
  const pending: Addition[] = [];
  for (let inner: TSESTree.Node = node; isAddition(inner) && !known.has(inner); inner = inner.left) pending.push(inner);
  for (const inner of pending.reverse()) known.set(inner, typeOfAddition(inner, types));
  return known.get(node)!;
}

async function typeOfAddition(addition: Addition, types: Types): Promise<Type> {
  if (isStringSyntax(addition.left) || isStringSyntax(addition.right)) return types.intrinsic('string');
  const operands = await Promise.all([operandTypeOf(addition.left, types), operandTypeOf(addition.right, types)]);
  const [left, right] = await Promise.all(operands.map((operand) => primitiveOf(operand, types)));
  if (left === 'string' || right === 'string') return types.intrinsic('string');
  if (left === right && (left === 'number' || left === 'bigint')) return types.intrinsic(left);
  return operands.find((operand) => operand.is(TypeFlags.Any)) ?? types.of(addition);
}
