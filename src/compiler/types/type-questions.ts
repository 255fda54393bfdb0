import type { CompactSymbolReference, IndexInfoResponse } from '#native/dist/api/proto.generated.js';
import { declarationAt } from '../protocol/answers.ts';
import {
  aboutParameters,
  aboutType,
  byKey,
  dataOf,
  NO,
  NONE,
  NOTHING,
  YES,
  type Question,
} from '../protocol/questions.ts';
import * as native from '../protocol/readers.ts';
import { ObjectFlags, TypeFlags } from './flags.ts';
import { memorySlot } from './memory.ts';
import type { IndexInfo, Signature, TupleShape, Type, TypeSymbol } from './model.ts';
import { SymbolQuestions } from './symbol-questions.ts';

const members = aboutType('getTypesOfType', 'objectId', native.readTypes);
const baseConstraint = aboutType('getBaseConstraintOfType', 'type', native.readOptionalType);
const declaredConstraint = aboutType('getConstraintOfTypeParameter', 'objectId', native.readOptionalType);
const apparent = aboutType('getApparentType', 'objectId', native.readType);
const awaited = aboutType('getAwaitedType', 'type', native.readOptionalType);
const nonNullable = aboutType('getNonNullableType', 'objectId', native.readType);
const widened = aboutType('getWidenedType', 'type', native.readType);
const baseOfLiteral = aboutType('getBaseTypeOfLiteralType', 'type', native.readType);
const regular = aboutType('getRegularTypeOfType', 'objectId', native.readType);
const symbolOfType = aboutType('getSymbolOfType', 'objectId', native.readOptionalSymbol);
const aliasSymbol = aboutType('getAliasSymbolOfType', 'objectId', native.readOptionalSymbol);
const aliasArguments = aboutType('getAliasTypeArgumentsOfType', 'objectId', native.readTypes);
const typeArguments = aboutType('getTypeArguments', 'type', native.readTypes);
const baseTypes = aboutType('getBaseTypes', 'type', native.readTypes);
const properties = aboutType('getPropertiesOfType', 'type', native.readSymbols);
const callSignatures = aboutType('getSignaturesOfType', 'type', native.readSignatures, ',"kind":0');
const constructSignatures = aboutType('getSignaturesOfType', 'type', native.readSignatures, ',"kind":1');
const isArray = aboutType('isArrayType', 'type', native.readBoolean);
// The flags that the compiler prints its own messages with.
const text = aboutType('typeToString', 'type', native.readText, `,"flags":${1048576 | 16384}`);
const indexInfos = aboutType('getIndexInfosOfType', 'type', (infos: IndexInfoResponse[] | null, program) =>
  (infos ?? []).map((info) => ({
    keyType: program.type(info.keyType),
    valueType: program.type(info.valueType),
    isReadonly: info.isReadonly ?? false,
    declaration: declarationAt(info.declaration, program.memory),
  })),
);
const property = aboutParameters('getPropertyOfType', native.readOptionalSymbol);
const propertyType = aboutParameters('getTypeOfPropertyOfType', native.readOptionalType);
const isAssignable = aboutParameters('isTypeAssignableTo', native.readBoolean);

/**
 * - `target`: the generic class, interface or tuple of an instance; the operand of `keyof T` or `Uppercase<T>`.
 * - `baseType`: what a substitution type stands for.
 * - `typeParameter`, `constraintType`, `nameType`, `templateType`: `K`, `C`, `N` and `T` in `{ [K in C as N]: T }`.
 */
type Part =
  | 'target'
  | 'objectType'
  | 'indexType'
  | 'checkType'
  | 'extendsType'
  | 'baseType'
  | 'typeParameter'
  | 'constraintType'
  | 'nameType'
  | 'templateType';

const PART_QUESTIONS = {
  target: aboutType('getTargetOfType', 'objectId', native.readType),
  objectType: aboutType('getObjectTypeOfType', 'objectId', native.readType),
  indexType: aboutType('getIndexTypeOfType', 'objectId', native.readType),
  checkType: aboutType('getCheckTypeOfType', 'objectId', native.readType),
  extendsType: aboutType('getExtendsTypeOfType', 'objectId', native.readType),
  baseType: aboutType('getBaseTypeOfType', 'objectId', native.readType),
  typeParameter: aboutType('getTypeParameterOfMappedType', 'objectId', native.readType),
  constraintType: aboutType('getConstraintTypeOfMappedType', 'objectId', native.readType),
  nameType: aboutType('getNameTypeOfMappedType', 'objectId', native.readType),
  templateType: aboutType('getTemplateTypeOfMappedType', 'objectId', native.readType),
};
const trueBranch = aboutType('getTrueTypeOfConditionalType', 'objectId', native.readType);
const falseBranch = aboutType('getFalseTypeOfConditionalType', 'objectId', native.readType);

const INTRINSICS = {
  any: 'getAnyType',
  unknown: 'getUnknownType',
  never: 'getNeverType',
  void: 'getVoidType',
  undefined: 'getUndefinedType',
  null: 'getNullType',
  string: 'getStringType',
  number: 'getNumberType',
  bigint: 'getBigIntType',
  boolean: 'getBooleanType',
  true: 'getTrueType',
  false: 'getFalseType',
  symbol: 'getESSymbolType',
  object: 'getNonPrimitiveType',
} as const;
const intrinsic = byKey((name: keyof typeof INTRINSICS, program) => program.ask(INTRINSICS[name], '', native.readType));

const symbolsById = memorySlot<number, Promise<TypeSymbol | undefined>>();
const isArrayByTarget = memorySlot<number, Promise<boolean>>();

const HAS_NO_MEMBERS = TypeFlags.AnyOrUnknown | TypeFlags.Nullable | TypeFlags.Void | TypeFlags.Never;

/** The part of `Types` that asks about one type. Where the flags settle a question, it is not sent. */
export class TypeQuestions extends SymbolQuestions {
  /** The members of a union, or else the type alone. `boolean` has the members `false` and `true`. */
  unionMembers(type: Type): Promise<readonly Type[]> {
    return type.is(TypeFlags.Union) ? members(type, this.program) : Promise.resolve([type]);
  }

  /** The members of an intersection, or else the type alone. */
  intersectionMembers(type: Type): Promise<readonly Type[]> {
    return type.is(TypeFlags.Intersection) ? members(type, this.program) : Promise.resolve([type]);
  }

  /** The types between the `texts` of a template literal type. */
  placeholdersOf(type: Type): Promise<readonly Type[]> {
    return type.is(TypeFlags.TemplateLiteral) ? members(type, this.program) : NONE;
  }

  /** What a generic type is known to extend, through any depth. `undefined` if nothing, or if it is not generic. */
  baseConstraintOf(type: Type): Promise<Type | undefined> {
    return mayBeGeneric(type) ? baseConstraint(type, this.program) : NOTHING;
  }

  /** What follows `extends` in a type parameter's declaration. */
  constraintOf(type: Type): Promise<Type | undefined> {
    return type.is(TypeFlags.TypeParameter) ? declaredConstraint(type, this.program) : NOTHING;
  }

  /** The type whose members a value has: `String` for `string`, the constraint for a type parameter. */
  apparent(type: Type): Promise<Type> {
    const isOwn = type.is(TypeFlags.Object)
      ? !type.isObject(ObjectFlags.Mapped)
      : type.is(TypeFlags.Union | TypeFlags.Any);
    return isOwn ? Promise.resolve(type) : apparent(type, this.program);
  }

  /** `undefined` for a thenable that never settles to a value. */
  awaited(type: Type): Promise<Type | undefined> {
    return type.is(TypeFlags.Primitive | TypeFlags.Any) ? Promise.resolve(type) : awaited(type, this.program);
  }

  nonNullable(type: Type): Promise<Type> {
    return nonNullable(type, this.program);
  }

  /** Widens the type of an object or array literal. It leaves primitive literals alone. */
  widened(type: Type): Promise<Type> {
    return widened(type, this.program);
  }

  /** `string` for `"a"`, the enum for one of its members, and so for each member of a union. */
  baseOfLiteral(type: Type): Promise<Type> {
    return baseOfLiteral(type, this.program);
  }

  /** The form of a fresh literal type that does not widen. Compare literal types in this form. */
  regular(type: Type): Promise<Type> {
    return type.isFresh ? regular(type, this.program) : Promise.resolve(type);
  }

  /** The class, interface, enum, function or literal that the type comes from. */
  symbolOf(type: Type): Promise<TypeSymbol | undefined> {
    return this.#symbol(type, dataOf(type).symbol, symbolOfType);
  }

  /** The type alias under which the type was named. */
  aliasOf(type: Type): Promise<TypeSymbol | undefined> {
    return this.#symbol(type, dataOf(type).aliasSymbol, aliasSymbol);
  }

  aliasArgumentsOf(type: Type): Promise<readonly Type[]> {
    return dataOf(type).aliasTypeArguments?.length ? aliasArguments(type, this.program) : NONE;
  }

  /** The elements of an array or tuple, or the arguments of a class or interface, where `this` may follow them. */
  typeArgumentsOf(type: Type): Promise<readonly Type[]> {
    return type.isObject(ObjectFlags.Reference) ? typeArguments(type, this.program) : NONE;
  }

  /** A component of a generic, indexed, conditional or mapped type. `undefined` where the type has no such part. */
  partOf(type: Type, part: Part): Promise<Type | undefined> {
    const id = dataOf(type)[part];
    if (!id) return NOTHING;
    const known = this.program.knownType(id);
    return known ? Promise.resolve(known) : PART_QUESTIONS[part](type, this.program);
  }

  /** The true and the false branch of a conditional type. */
  branchesOf(type: Type): Promise<readonly Type[]> {
    if (!type.is(TypeFlags.Conditional)) return NONE;
    return Promise.all([trueBranch(type, this.program), falseBranch(type, this.program)]);
  }

  async tupleShapeOf(type: Type): Promise<TupleShape | undefined> {
    if (!type.isTuple) return undefined;
    const { elementFlags = [], readonly = false } = dataOf((await this.partOf(type, 'target')) ?? type);
    return { elementFlags, isReadonly: readonly };
  }

  /** What a class or interface extends. For an instance of a generic one, these are not instantiated. */
  async baseTypesOf(type: Type): Promise<readonly Type[]> {
    const declared = type.isObject(ObjectFlags.Reference) ? await this.partOf(type, 'target') : type;
    return declared?.isObject(ObjectFlags.ClassOrInterface) ? baseTypes(declared, this.program) : [];
  }

  /** Costly for a large type. Prefer `propertyOf` where the name is known. */
  propertiesOf(type: Type): Promise<readonly TypeSymbol[]> {
    return type.is(HAS_NO_MEMBERS) ? NONE : properties(type, this.program);
  }

  propertyOf(type: Type, name: string): Promise<TypeSymbol | undefined> {
    return type.is(HAS_NO_MEMBERS) ? NOTHING : property(memberNamed(type, name), this.program);
  }

  propertyTypeOf(type: Type, name: string): Promise<Type | undefined> {
    return type.is(HAS_NO_MEMBERS) ? NOTHING : propertyType(memberNamed(type, name), this.program);
  }

  indexInfosOf(type: Type): Promise<readonly IndexInfo[]> {
    return type.is(HAS_NO_MEMBERS) ? NONE : indexInfos(type, this.program);
  }

  /** For a union, only the signatures that all its members can answer. */
  callSignaturesOf(type: Type): Promise<readonly Signature[]> {
    return type.is(HAS_NO_MEMBERS | TypeFlags.Primitive) ? NONE : callSignatures(type, this.program);
  }

  constructSignaturesOf(type: Type): Promise<readonly Signature[]> {
    return type.is(HAS_NO_MEMBERS | TypeFlags.Primitive) ? NONE : constructSignatures(type, this.program);
  }

  /** `T[]` or `readonly T[]` itself: no tuple, union or subclass. */
  isArray(type: Type): Promise<boolean> {
    const { target } = dataOf(type);
    if (!target || !type.isObject(ObjectFlags.Reference) || type.isTuple) return NO;
    const answers = isArrayByTarget(this.program.memory);
    if (!answers.has(target)) answers.set(target, isArray(type, this.program));
    return answers.get(target)!;
  }

  isAssignable(source: Type, target: Type): Promise<boolean> {
    if (source === target) return YES;
    return isAssignable(`"source":${dataOf(source).id},"target":${dataOf(target).id}`, this.program);
  }

  intrinsic(name: keyof typeof INTRINSICS): Promise<Type> {
    return intrinsic(name, this.program);
  }

  /** The type as the compiler prints it, long ones cut short. Costly: ask only when about to report. */
  textOf(type: Type): Promise<string> {
    return text(type, this.program);
  }

  /** Many types share a symbol, which is then fetched once. */
  #symbol(
    type: Type,
    reference: CompactSymbolReference | undefined,
    question: Question<Type, TypeSymbol | undefined>,
  ): Promise<TypeSymbol | undefined> {
    if (!reference) return NOTHING;
    const symbols = symbolsById(this.program.memory);
    if (!symbols.has(reference.id)) {
      const known = this.program.knownSymbol(reference.id);
      symbols.set(reference.id, known ? Promise.resolve(known) : question(type, this.program));
    }
    return symbols.get(reference.id)!;
  }
}

function memberNamed(type: Type, name: string): string {
  return `"type":${dataOf(type).id},"name":${JSON.stringify(name.toWellFormed())}`;
}

export function mayBeGeneric(type: Type): boolean {
  return type.is(TypeFlags.Instantiable | TypeFlags.UnionOrIntersection) || type.isTuple;
}
