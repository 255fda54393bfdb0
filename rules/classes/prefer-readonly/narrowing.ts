import { SymbolFlags, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isEqualityOperator, outermostWrapper } from 'tslint-ng/ast';

/**
 * `count = 0` is a `number`, but `readonly count = 0` is a `0`.
 * Gives the type that the field has now, if `readonly` would narrow it.
 */
export async function typeAtRisk(field: TSESTree.Node, types: Types): Promise<Type | undefined> {
  if (field.type !== 'PropertyDefinition' || field.typeAnnotation || !field.value) return undefined;
  const [declared, initial] = await Promise.all([types.of(field), types.of(field.value)]);
  const isLiteral = await types.includes(initial, TypeFlags.Literal | TypeFlags.EnumLiteral);
  return isLiteral && declared !== initial ? declared : undefined;
}

/** The type as it can be written at the field, if it can. */
export async function annotationFor(type: Type, field: TSESTree.Node, types: Types): Promise<string | undefined> {
  if (await types.every(type, (member) => member.is(TypeFlags.Primitive) && !member.is(TypeFlags.EnumLike))) {
    return types.textOf(type);
  }
  const symbol = type.is(TypeFlags.EnumLike) ? await types.symbolOf(type) : undefined;
  const inScope = symbol && (await types.resolveName(symbol.name, field, SymbolFlags.Value | SymbolFlags.Type));
  if (!inScope) return undefined;
  return (await types.resolveAlias(await types.exportedForm(inScope))) === symbol ? symbol.name : undefined;
}

/** Whether a narrower type could make the use an error: it is compared, or passed on where it is not widened. */
export function dependsOnWideType(access: TSESTree.Node): boolean {
  const user = outermostWrapper(access).parent!;
  if (user.type === 'BinaryExpression') return isEqualityOperator(user.operator);
  if (user.type === 'VariableDeclarator') return user.parent.kind === 'const' && !user.id.typeAnnotation;
  return (
    /^(?:Switch|Conditional|Logical)/.test(user.type) &&
    !(user.type === 'ConditionalExpression' && user.test === access)
  );
}
