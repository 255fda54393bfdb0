import { TypeFlags, type TSESTree } from 'tslint-ng';
import { isEqualityOperator, isNullLiteral, isUndefinedIdentifier } from 'tslint-ng/ast';

export interface NullishComparison {
  subject: TSESTree.Expression;
  /** What the comparison tells from all other values: `TypeFlags.Null`, `.Undefined` or both. */
  detects: number;
  /** `!=` or `!==`. */
  isNegated: boolean;
}

export type Equality = TSESTree.BinaryExpression & { left: TSESTree.Expression; operator: '==' | '!=' | '===' | '!==' };

export function isEquality(node: TSESTree.Node): node is Equality {
  return node.type === 'BinaryExpression' && isEqualityOperator(node.operator);
}

export function isInequality({ operator }: Equality): boolean {
  return operator.startsWith('!');
}

export function isStrict({ operator }: Equality): boolean {
  return operator === '===' || operator === '!==';
}

/** Reads `x == null`, `undefined !== x` and the like. */
export function readNullishComparison(node: TSESTree.Node): NullishComparison | undefined {
  if (!isEquality(node)) return undefined;
  const [subject, value] = nullishFlagOf(node.right) ? [node.left, node.right] : [node.right, node.left];
  const flag = nullishFlagOf(value);
  if (!flag) return undefined;
  return { subject, detects: isStrict(node) ? flag : TypeFlags.Nullable, isNegated: isInequality(node) };
}

function nullishFlagOf(node: TSESTree.Node): number {
  if (isNullLiteral(node)) return TypeFlags.Null;
  return isUndefinedIdentifier(node) ? TypeFlags.Undefined : 0;
}
