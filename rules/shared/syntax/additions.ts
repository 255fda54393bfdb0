import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isNumberLiteral, isStringLiteral } from 'tslint-ng/ast';
import { getOrCreate } from '../collections.ts';
import { primitiveOf } from '../types/primitive-types.ts';

export type Sum = TSESTree.BinaryExpression & { operator: '+' };

export function isSum(node: TSESTree.Node | undefined): node is Sum {
  return node?.type === 'BinaryExpression' && node.operator === '+';
}

/** A string literal or a template, with or without substitutions. */
export function isStringSyntax(node: TSESTree.Node): node is TSESTree.StringLiteral | TSESTree.TemplateLiteral {
  return node.type === 'TemplateLiteral' || isStringLiteral(node);
}

const sumTypesByFile = new WeakMap<Types, Map<TSESTree.Node, Promise<Type>>>();

/**
 * `types.of` for an operand of `+`, except that a literal gives `string` or `number`.
 * The checker would go through a whole chain again for each of its links, so their types are worked out here.
 */
export function operandTypeOf(node: TSESTree.Node, types: Types): Promise<Type> {
  if (isStringSyntax(node)) return types.intrinsic('string');
  if (isNumberLiteral(node)) return types.intrinsic('number');
  if (!isSum(node)) return types.of(node);

  const known = getOrCreate(sumTypesByFile, types, () => new Map());
  const links: Sum[] = [];
  for (let link: TSESTree.Node = node; isSum(link) && !known.has(link); link = link.left) links.push(link);
  for (const link of links.reverse()) known.set(link, typeOfSum(link, types));
  return known.get(node)!;
}

async function typeOfSum(sum: Sum, types: Types): Promise<Type> {
  if (isStringSyntax(sum.left) || isStringSyntax(sum.right)) return types.intrinsic('string');
  const operands = await Promise.all([operandTypeOf(sum.left, types), operandTypeOf(sum.right, types)]);
  const [left, right] = await Promise.all(operands.map((operand) => primitiveOf(operand, types)));
  if (left === 'string' || right === 'string') return types.intrinsic('string');
  if (left === right && (left === 'number' || left === 'bigint')) return types.intrinsic(left);
  return operands.find((operand) => operand.is(TypeFlags.Any)) ?? types.of(sum);
}
