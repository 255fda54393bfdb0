import type { Reference, Scope, Scopes, Source, TSESTree, TypeSymbol, Variable } from 'tslint-ng';
import { getOrCreate } from '../collections.ts';
import type { TypedFileContext } from '../contexts.ts';

type SymbolsByName = Map<string, Promise<TypeSymbol | undefined>>;

const symbolsByFile = new WeakMap<Source, Map<object, SymbolsByName>>();

/**
 * The symbol that a name such as `Task` or `Queue.Task` refers to, with one question for all places in a file where it
 * must mean the same.
 */
export function symbolOfTypeName(
  name: TSESTree.EntityName,
  { source, scopes, types }: TypedFileContext,
): Promise<TypeSymbol | undefined> {
  let root = name;
  while (root.type === 'TSQualifiedName') root = root.left;
  const reference = root.type === 'Identifier' ? scopes.referenceOf(root) : undefined;
  const ask = (): Promise<TypeSymbol | undefined> =>
    types.symbolAt(name.type === 'TSQualifiedName' ? name.right : name);
  // A value's type, and with it what its members are, depends on the place.
  if (!reference || reference.isValueReference) return ask();
  const byScope = getOrCreate(symbolsByFile, source, () => new Map<object, SymbolsByName>());
  const byName = getOrCreate(byScope, decidingScopeOf(reference), (): SymbolsByName => new Map());
  return getOrCreate(byName, `${name.parent.type} ${source.textOf(name)}`, ask);
}

/** A namespace also sees what its other blocks export, which scope analysis does not know. */
function decidingScopeOf({ from, resolved }: Reference): Scope {
  let scope = from;
  while (scope.upper && scope !== resolved?.scope && scope.type !== 'tsModule') scope = scope.upper;
  return scope;
}

/** The type parameter that a type node names, such as the `T` of `Set<T>`. */
export function typeParameterNamedBy(node: TSESTree.Node, scopes: Scopes): Variable | undefined {
  if (node.type !== 'TSTypeReference' || node.typeName.type !== 'Identifier') return undefined;
  const variable = scopes.referenceOf(node.typeName)?.resolved;
  return variable?.defs.length === 1 && variable.defs[0]!.node.type === 'TSTypeParameter' ? variable : undefined;
}
