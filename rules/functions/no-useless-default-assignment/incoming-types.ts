import { ElementFlags, SymbolFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { getPropertyName, isFunction, isStaticTemplate, thisParameterOf, type FunctionNode } from 'tslint-ng/ast';

function literalKeyOf(property: TSESTree.Property): string | null {
  const { computed, key } = property;
  return !computed || key.type === 'Literal' || isStaticTemplate(key) ? getPropertyName(property) : null;
}

/** Whether the value is an object literal with this property, or a choice between such literals. */
function alwaysHas(value: TSESTree.Expression | null, name: string): boolean {
  if (value?.type === 'ConditionalExpression')
    return alwaysHas(value.consequent, name) && alwaysHas(value.alternate, name);
  if (value?.type !== 'ObjectExpression') return false;
  return value.properties.some((property) => property.type === 'Property' && literalKeyOf(property) === name);
}

async function typeOfProperty(property: TSESTree.Property, types: Types): Promise<Type | undefined> {
  const name = literalKeyOf(property);
  if (name === null) return undefined;
  const object = await incomingTypeOf(property.parent, types);
  const symbol = object && (await types.propertyOf(object, name));
  if (!symbol) return undefined;
  // A union has the property even where one of its members only has an index signature.
  const declares = async (member: Type): Promise<boolean> =>
    (await types.propertyOf(await types.apparent(member), name)) !== undefined;
  if (!(await types.every(object, declares))) return undefined;
  // The checker marks a literal's property as optional just because the pattern gives it a default.
  const { parent } = property.parent;
  const isPresent =
    !symbol.is(SymbolFlags.Optional) || (parent.type === 'VariableDeclarator' && alwaysHas(parent.init, name));
  return isPresent ? types.ofSymbol(symbol) : undefined;
}

async function typeOfElement(
  element: TSESTree.Node,
  pattern: TSESTree.ArrayPattern,
  types: Types,
): Promise<Type | undefined> {
  const list = await incomingTypeOf(pattern, types);
  if (!list) return undefined;
  // An array may be too short for a default to be useless, but a pattern would then throw anyway.
  if (!list.isTuple) return element.type === 'AssignmentPattern' ? undefined : types.indexedBy(list, 'number');
  const index = (pattern.elements as unknown[]).indexOf(element);
  const [shape, elements] = await Promise.all([types.tupleShapeOf(list), types.typeArgumentsOf(list)]);
  const isPresent =
    shape?.elementFlags.slice(0, index + 1).filter((flags) => flags & ElementFlags.Required).length === index + 1;
  return isPresent ? elements[index] : undefined;
}

/** The type of the value that a part of a pattern is given. `undefined` if it is unknown or the value may be absent. */
export async function incomingTypeOf(target: TSESTree.Node, types: Types): Promise<Type | undefined> {
  const parent = target.parent!;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.init ? types.of(parent.init) : undefined;
    case 'AssignmentPattern':
      return incomingTypeOf(parent, types);
    case 'Property':
      return typeOfProperty(parent, types);
    case 'ArrayPattern':
      return typeOfElement(target, parent, types);
    default:
      return isFunction(parent) ? types.of(target.type === 'AssignmentPattern' ? target.left : target) : undefined;
  }
}

/** The type that each signature expected of the function gives the parameter, if all of them require it. */
export async function argumentTypesOf(
  parameter: TSESTree.AssignmentPattern,
  fn: FunctionNode,
  types: Types,
): Promise<(Type | undefined)[]> {
  const expected = await types.contextualTypeOf(fn);
  const signatures = expected ? await types.callSignaturesOf(expected) : [];
  const index = fn.params.indexOf(parameter) - (thisParameterOf(fn) ? 1 : 0);
  return Promise.all(
    signatures.map(async (signature) => {
      if (index >= signature.parameterCount - (signature.hasRestParameter ? 1 : 0)) return undefined;
      const symbol = (await types.parametersOf(signature))[index]!;
      // A signature with a default of its own, such as one inferred from this very function, lets callers omit it.
      const declaration = symbol.valueDeclaration && (await types.syntaxOf(symbol.valueDeclaration));
      return declaration?.child('initializer') || declaration?.child('questionToken')
        ? undefined
        : types.ofSymbol(symbol);
    }),
  );
}
