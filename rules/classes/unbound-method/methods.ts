import { perType, TypeFlags, type Declaration, type Syntax, type Type, type Types, type TypeSymbol } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { someOf } from '../../shared/concurrency.ts';
import { constituentsOf } from '../../shared/types/type-kinds.ts';

/** The built-in objects whose methods are commonly passed on or borrowed. */
const EXEMPT_BUILTINS = [
  'Array',
  'ArrayConstructor',
  'Atomics',
  'Console',
  'DateConstructor',
  'JSON',
  'Math',
  'NumberConstructor',
  'ObjectConstructor',
  'ProxyConstructor',
  'StringConstructor',
  'SymbolConstructor',
];

const methodsByName = perType(() => Promise.resolve(new Map<string, Promise<Declaration[]>>()));

/** The methods which a property of the type may be, and which may use `this`. */
export async function methodsNeedingThis(type: Type, name: string, types: Types): Promise<Declaration[]> {
  if (type.is(TypeFlags.AnyOrUnknown)) return [];
  return getOrCreate(await methodsByName(type, types), name, () => findMethods(type, name, types));
}

async function findMethods(type: Type, name: string, types: Types): Promise<Declaration[]> {
  const owner = (await types.includes(type, TypeFlags.Nullable)) ? await types.nonNullable(type) : type;
  // A union's property lists the declarations of all members, so one question rules out most properties.
  const property = await types.propertyOf(owner, name);
  if (property && !property.declarations.some((place) => isMethod(place) || mayHaveInitializer(place))) return [];
  if (owner.is(TypeFlags.UnionOrIntersection)) {
    const members = await constituentsOf(owner, types);
    return (await Promise.all(members.map((member) => methodsNeedingThis(member, name, types)))).flat();
  }
  const declaration = property?.valueDeclaration;
  if (!declaration || !(await needsThis(property, declaration, types))) return [];
  return (await isExempt(property, owner, types)) ? [] : [declaration];
}

function isMethod({ kind }: Declaration): boolean {
  return kind === 'MethodDeclaration' || kind === 'MethodSignature';
}

function mayHaveInitializer({ kind, file }: Declaration): boolean {
  return (kind === 'PropertyDeclaration' || kind === 'PropertyAssignment') && !file.endsWith('.d.ts');
}

async function needsThis(property: TypeSymbol, declaration: Declaration, types: Types): Promise<boolean> {
  const method = isMethod(declaration) ? declaration : await functionInitializerOf(property, declaration, types);
  if (!method) return false;
  const thisParameter = await types.thisParameterOf(await types.signatureOf(method));
  return !thisParameter || !(await types.ofSymbol(thisParameter)).is(TypeFlags.Void);
}

async function functionInitializerOf(
  property: TypeSymbol,
  declaration: Declaration,
  types: Types,
): Promise<Syntax | undefined> {
  // Reading the syntax fetches a whole file, so the type goes first.
  if (!mayHaveInitializer(declaration) || !(await types.mayBeCallable(await types.ofSymbol(property))))
    return undefined;
  const initializer = (await types.syntaxOf(declaration)).child('initializer');
  return initializer?.kind === 'FunctionExpression' ? initializer : undefined;
}

async function isExempt(method: TypeSymbol, owner: Type, types: Types): Promise<boolean> {
  return (await types.isFromDefaultLibrary(method)) && someOf(EXEMPT_BUILTINS, (name) => types.isBuiltin(owner, name));
}
