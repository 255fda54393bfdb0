import type { TSESTree, Type, Types } from 'tslint-ng';
import { enclosingFunction, getPropertyName } from 'tslint-ng/ast';
import { isPlainDataType } from '../syntax/possible-values.ts';

/** False where the syntax shows that nothing expects a function of this `return`. */
export function mayBeExpectedToReturnFunction(statement: TSESTree.ReturnStatement): boolean {
  const fn = enclosingFunction(statement);
  if (fn?.returnType) return !isPlainDataType(fn.returnType.typeAnnotation);
  return fn !== undefined && fn.type !== 'FunctionDeclaration' && fn.parent.type !== 'MethodDefinition';
}

/** The contextual types of an object literal's property. For a method, each member of a union expects a type of its own. */
export async function typesExpectedOf(property: TSESTree.Property, types: Types): Promise<Type[]> {
  const expected = await types.contextualTypeOf(property.method ? property.parent : property.value);
  if (!expected) return [];
  if (!property.method) return [expected];
  const name = getPropertyName(property);
  if (name === null) return [];
  const methods = (await types.unionMembers(expected)).map((member) => types.propertyTypeOf(member, name));
  return (await Promise.all(methods)).filter((method) => method !== undefined);
}

/** The instantiated types that a class or interface extends or implements, each with its text. */
export function heritageOf(node: TSESTree.Node, types: Types): Promise<{ name: string; type: Type }[]> {
  const written = types
    .syntaxAt(node)
    .list('heritageClauses')
    .flatMap((clause) => clause.list('types'));
  return Promise.all(written.map(async (base) => ({ name: base.text, type: await types.of(base) })));
}
