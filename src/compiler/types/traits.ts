import { aboutParameters, NO, YES } from '../protocol/questions.ts';
import { readOptionalSymbol } from '../protocol/readers.ts';
import { ObjectFlags, SymbolFlags, TypeFlags } from './flags.ts';
import { remembered } from './memory.ts';
import type { Signature, Type, TypeSymbol } from './model.ts';
import { matchesSpecifier, type Specifier } from './specifiers.ts';
import { mayBeGeneric, TypeQuestions } from './type-questions.ts';

type Test = (type: Type) => boolean | Promise<boolean>;

const unionFlags = remembered(async (type: Type, types: Traits) =>
  (await types.unionMembers(type)).reduce((flags, member) => flags | member.flags, 0),
);

const constrained = remembered(async (type: Type, types: Traits) => (await types.baseConstraintOf(type)) ?? type);

const isCallable = remembered((type: Type, types: Traits) =>
  types.some(type, async (member) => (await types.callSignaturesOf(member)).length > 0),
);

const mayBeThenable = remembered(async (type: Type, types: Traits): Promise<boolean> => {
  const apparent = await types.apparent(type);
  if (apparent.is(TypeFlags.Union)) return types.some(apparent, (member) => types.mayBeThenable(member));
  const then = await types.propertyTypeOf(apparent, 'then');
  if (!then) return false;
  const signatures = await types.allCallSignaturesOf(then);
  return (await Promise.all(signatures.map((signature) => types.takesCallback(signature, 0)))).includes(true);
});

const NO_NAMES: ReadonlySet<string> = new Set();

/** The names of the default library's classes and interfaces that every value of the type is. */
const builtinNames = remembered(async (type: Type, types: Traits): Promise<ReadonlySet<string>> => {
  const namesOfEach = (parts: readonly Type[]): Promise<ReadonlySet<string>[]> =>
    Promise.all(parts.map((part) => builtinNames(part, types)));
  if (type.is(TypeFlags.Union)) {
    const [first = NO_NAMES, ...others] = await namesOfEach(await types.unionMembers(type));
    return new Set([...first].filter((name) => others.every((names) => names.has(name))));
  }
  if (type.is(TypeFlags.Intersection)) {
    return new Set((await namesOfEach(await types.intersectionMembers(type))).flatMap((names) => [...names]));
  }
  if (type.is(TypeFlags.TypeParameter)) {
    const constraint = await types.baseConstraintOf(type);
    return constraint && constraint !== type ? builtinNames(constraint, types) : NO_NAMES;
  }
  const symbol = type.is(TypeFlags.Object) ? await types.symbolOf(type) : undefined;
  return symbol?.is(SymbolFlags.Class | SymbolFlags.Interface) ? builtinAncestry(symbol, types) : NO_NAMES;
});

const builtinAncestry = remembered(async (symbol: TypeSymbol, types: Traits): Promise<ReadonlySet<string>> => {
  const [isBuiltin, declared] = await Promise.all([types.isFromDefaultLibrary(symbol), types.declaredBy(symbol)]);
  // Iterating a set visits what is added meanwhile, and a base that leads back adds nothing.
  const ancestors = new Set(await types.baseTypesOf(declared));
  const names = new Set(isBuiltin ? [symbol.name] : []);
  for (const ancestor of ancestors) {
    const resolved = await types.constrained(ancestor);
    const [ancestorSymbol, bases, members] = await Promise.all([
      types.symbolOf(resolved),
      types.baseTypesOf(resolved),
      types.intersectionMembers(resolved),
    ]);
    if (ancestorSymbol && (await types.isFromDefaultLibrary(ancestorSymbol))) names.add(ancestorSymbol.name);
    for (const next of [...bases, ...members]) ancestors.add(next);
  }
  return names;
});

const globalNamed = aboutParameters('resolveName', readOptionalSymbol);

/** The part of `Types` that is worked out from several questions. */
export class Traits extends TypeQuestions {
  /** Whether any member of a union, or else the type itself, passes. The members are tested side by side. */
  async some(type: Type, test: Test): Promise<boolean> {
    if (!type.is(TypeFlags.Union)) return test(type);
    return (await Promise.all((await this.unionMembers(type)).map(async (member) => test(member)))).includes(true);
  }

  async every(type: Type, test: Test): Promise<boolean> {
    return !(await this.some(type, async (member) => !(await test(member))));
  }

  /** Whether any member of a union, or else the type itself, has any of the `TypeFlags`. */
  includes(type: Type, flags: number): Promise<boolean> {
    if (!type.is(TypeFlags.Union)) return type.is(flags) ? YES : NO;
    return unionFlags(type, this).then((all) => (all & flags) !== 0);
  }

  /** Replaces a generic type by its base constraint, where it has one. */
  constrained(type: Type): Promise<Type> {
    return mayBeGeneric(type) ? constrained(type, this) : Promise.resolve(type);
  }

  /** The call signatures of each member of a union. */
  async allCallSignaturesOf(type: Type): Promise<readonly Signature[]> {
    if (!type.is(TypeFlags.Union)) return this.callSignaturesOf(type);
    return (await Promise.all((await this.unionMembers(type)).map((member) => this.callSignaturesOf(member)))).flat();
  }

  /** Whether some member of the type has a call signature. */
  mayBeCallable(type: Type): Promise<boolean> {
    return type.is(TypeFlags.Primitive | TypeFlags.AnyOrUnknown) ? NO : isCallable(type, this);
  }

  /** Whether the signature has a parameter at this position that accepts a function. */
  async takesCallback(signature: Signature, index: number): Promise<boolean> {
    if (index >= signature.parameterCount && !signature.hasRestParameter) return false;
    return this.mayBeCallable(await this.apparent(await this.argumentTypeOf(signature, index)));
  }

  /** Whether some member of the type has a `then` method that takes a callback. False for `any`. */
  mayBeThenable(type: Type): Promise<boolean> {
    return type.is(TypeFlags.Primitive | TypeFlags.AnyOrUnknown | TypeFlags.Never) ? NO : mayBeThenable(type, this);
  }

  /** What indexing the type by a number or a string gives, going by its index signatures. */
  async indexedBy(type: Type, key: 'number' | 'string'): Promise<Type | undefined> {
    const flag = key === 'number' ? TypeFlags.Number : TypeFlags.String;
    return (await this.indexInfosOf(type)).find(({ keyType }) => keyType.is(flag))?.valueType;
  }

  /** The member keyed by a well-known symbol, as in `wellKnownPropertyOf(type, 'asyncIterator')`. */
  async wellKnownPropertyOf(type: Type, name: string): Promise<TypeSymbol | undefined> {
    // The checker's own name for such a member is no valid text, so it cannot be asked for.
    return (await this.propertiesOf(type)).find((property) => property.name.startsWith(`__@${name}@`));
  }

  /** `meaning` is `SymbolFlags.Value`, `.Type` or `.Namespace`. */
  globalSymbol(name: string, meaning: number): Promise<TypeSymbol | undefined> {
    return globalNamed(`"name":${JSON.stringify(name)},"meaning":${meaning}`, this.program);
  }

  async isFromDefaultLibrary(symbol: TypeSymbol): Promise<boolean> {
    // Only a declaration file can be one of the library's, and the library's declaration comes first.
    const [first] = symbol.declarations;
    return first !== undefined && first.file.endsWith('.d.ts') && (await this.originOf(first)).isDefaultLibrary;
  }

  /** Whether every value of the type is, or extends, a class or interface of the default library: `'Promise'`, `'Error'`. */
  async isBuiltin(type: Type, name: string): Promise<boolean> {
    if (type.is(TypeFlags.Primitive) || type.isObject(ObjectFlags.ObjectLiteral)) return false;
    return (await builtinNames(type, this)).has(name);
  }

  /** Whether the type is one of those that an option names. A union must match in every member. */
  async matches(type: Type, specifiers: readonly Specifier[]): Promise<boolean> {
    for (const specifier of specifiers) {
      if (await matchesSpecifier(type, specifier, this, this.program.directory)) return true;
    }
    return false;
  }
}
