import { TypeFlags, type NodeOf, type TSESTree } from 'tslint-ng';
import { isBigIntLiteral, isBooleanLiteral, isNumberLiteral, type NodeType } from 'tslint-ng/ast';

export type CompositeType = NodeOf<'TSUnionType' | 'TSIntersectionType'>;

const FLAGS_BY_SYNTAX: Partial<Record<NodeType, number>> = {
  TSAnyKeyword: TypeFlags.Any,
  TSBigIntKeyword: TypeFlags.BigInt,
  TSBooleanKeyword: TypeFlags.Boolean,
  TSNeverKeyword: TypeFlags.Never,
  TSNullKeyword: TypeFlags.Null,
  TSNumberKeyword: TypeFlags.Number,
  TSObjectKeyword: TypeFlags.NonPrimitive,
  TSStringKeyword: TypeFlags.String,
  TSSymbolKeyword: TypeFlags.ESSymbol,
  TSUndefinedKeyword: TypeFlags.Undefined,
  TSUnknownKeyword: TypeFlags.Unknown,
  TSVoidKeyword: TypeFlags.Void,
  TSArrayType: TypeFlags.Object,
  TSConstructorType: TypeFlags.Object,
  TSFunctionType: TypeFlags.Object,
  TSMappedType: TypeFlags.Object,
  TSTupleType: TypeFlags.Object,
  TSTypeLiteral: TypeFlags.Object,
};

/** The `TypeFlags` of a type node, where its syntax settles them without the checker. */
export function flagsBySyntax(node: TSESTree.TypeNode): number | undefined {
  if (node.type !== 'TSLiteralType') return FLAGS_BY_SYNTAX[node.type];
  const literal = node.literal.type === 'UnaryExpression' ? node.literal.argument : node.literal;
  if (isNumberLiteral(literal)) return TypeFlags.NumberLiteral;
  if (isBigIntLiteral(literal)) return TypeFlags.BigIntLiteral;
  return isBooleanLiteral(literal) ? TypeFlags.BooleanLiteral : TypeFlags.StringLiteral;
}

export function compositeName(node: CompositeType): string {
  return node.type === 'TSUnionType' ? 'union' : 'intersection';
}
