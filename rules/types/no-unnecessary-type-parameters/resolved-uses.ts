import { ObjectFlags, TypeFlags, type Signature, type TSESTree, type Type, type Types } from 'tslint-ng';
import { contains, isClass, isConstructor } from 'tslint-ng/ast';
import { constituentsOf } from '../../shared/types/type-kinds.ts';

/** A type at one place in a signature. */
interface Use {
  type: Type;
  /** It is an argument of a generic type or the value of an index signature, so it stands for many values. */
  isRepeated?: boolean;
  /** A function returns it. */
  isResult?: boolean;
}

/** Generic types can unfold without end. */
const MAX_DEPTH = 12;

/** Counts how often each type parameter occurs in the resolved signature of a function or a class. */
export class UseCounter {
  readonly #counts = new Map<Type, number>();

  constructor(
    private readonly owner: TSESTree.Node,
    private readonly types: Types,
  ) {}

  /** Stops once each of the `wanted` has been seen twice. */
  async count(wanted: readonly Type[]): Promise<ReadonlyMap<Type, number>> {
    let level = await this.#roots();
    for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
      const fresh = level.filter((use) => this.#record(use));
      if (wanted.every((type) => (this.#counts.get(type) ?? 0) > 1)) break;
      level = (await Promise.all(fresh.map((use) => this.#partsOf(use)))).flat();
    }
    return this.#counts;
  }

  /** Counts the use, and says whether to look into it. A constraint counts once, however often its parameter is used. */
  #record({ type, isRepeated }: Use): boolean {
    const before = this.#counts.get(type) ?? 0;
    this.#counts.set(type, before + (isRepeated ? 2 : 1));
    return before < (type.is(TypeFlags.TypeParameter) ? 1 : 2);
  }

  async #roots(): Promise<Use[]> {
    const { owner, types } = this;
    const ofFunction = async (node: TSESTree.Node): Promise<Use[]> => this.#inSignature(await types.signatureOf(node));
    if (!isClass(owner)) return ofFunction(owner);
    const members = owner.body.body.filter(({ type }) => type !== 'StaticBlock' && type !== 'TSIndexSignature');
    const uses = members.map(async (member) =>
      isConstructor(member) ? ofFunction(member) : [{ type: await types.of(member) }],
    );
    return (await Promise.all(uses)).flat();
  }

  async #inSignature(signature: Signature): Promise<Use[]> {
    const { types } = this;
    const [parameters, self, predicate, result] = await Promise.all([
      types.parametersOf(signature),
      types.thisParameterOf(signature),
      types.predicateOf(signature),
      types.returnTypeOf(signature),
    ]);
    const inputs = await Promise.all([...parameters, ...(self ? [self] : [])].map((symbol) => types.ofSymbol(symbol)));
    return [...inputs.map((type) => ({ type })), { type: predicate?.type ?? result, isResult: true }];
  }

  async #partsOf(use: Use): Promise<Use[]> {
    const { types } = this;
    const { type } = use;
    if (type.is(TypeFlags.TypeParameter)) return usesOf([type.isThisType ? undefined : await types.constraintOf(type)]);
    const aliasArguments = await types.aliasArgumentsOf(type);
    if (aliasArguments.length > 0) return usesOf(aliasArguments, true);
    if (type.isObject(ObjectFlags.Reference)) return this.#argumentsOf(use);
    if (type.is(TypeFlags.Object)) return (await this.#mayMentionOwner(type)) ? this.#membersOf(type) : [];
    return usesOf(await operandsOf(type, types), use.isRepeated);
  }

  /** A list links its items to each other only if it can be written to later: held by a class, or returned mutable. */
  async #argumentsOf({ type, isRepeated, isResult }: Use): Promise<Use[]> {
    const { owner, types } = this;
    const [typeArguments, isArray, tuple, symbol] = await Promise.all([
      types.typeArgumentsOf(type),
      types.isArray(type),
      types.tupleShapeOf(type),
      types.symbolOf(type),
    ]);
    const isMutable = tuple ? !tuple.isReadonly : symbol?.name === 'Array';
    const repeats = isRepeated || !(isArray || tuple) || isClass(owner) || (isResult && isMutable);
    return typeArguments.map((argument) => ({ type: argument, isRepeated: !!repeats, isResult: !!isResult }));
  }

  /** A type that was declared elsewhere and never instantiated knows nothing of the owner's type parameters. */
  async #mayMentionOwner(type: Type): Promise<boolean> {
    if (type.isObject(ObjectFlags.ClassOrInterface)) return false;
    if (type.isObject(ObjectFlags.Instantiated)) return true;
    const declaration = (await this.types.symbolOf(type))?.declarations[0];
    if (!declaration) return true;
    const node = this.types.nodeOf(declaration);
    return node !== undefined && contains(this.owner, node);
  }

  async #membersOf(type: Type): Promise<Use[]> {
    const { types } = this;
    const [properties, indexInfos, calls, constructs] = await Promise.all([
      types.propertiesOf(type),
      types.indexInfosOf(type),
      types.callSignaturesOf(type),
      types.constructSignaturesOf(type),
    ]);
    const [values, keys, names, template, signatures] = await Promise.all([
      Promise.all(properties.map((property) => types.ofSymbol(property))),
      types.partOf(type, 'typeParameter'),
      properties.length === 0 ? types.partOf(type, 'nameType') : undefined,
      properties.length === 0 ? types.partOf(type, 'templateType') : undefined,
      Promise.all([...calls, ...constructs].map((signature) => this.#inSignature(signature))),
    ]);
    const indexed = indexInfos.map(({ valueType }) => valueType);
    return [...usesOf([...values, keys, names, template]), ...usesOf(indexed, true), ...signatures.flat()];
  }
}

function usesOf(parts: readonly (Type | undefined)[], isRepeated = false): Use[] {
  return parts.flatMap((type) => (type ? { type, isRepeated } : []));
}

async function operandsOf(type: Type, types: Types): Promise<readonly (Type | undefined)[]> {
  if (type.is(TypeFlags.UnionOrIntersection)) return constituentsOf(type, types);
  if (type.is(TypeFlags.TemplateLiteral)) return types.placeholdersOf(type);
  const parts = ['target', 'objectType', 'indexType', 'checkType', 'extendsType', 'baseType'] as const;
  return (await Promise.all([types.branchesOf(type), ...parts.map((part) => types.partOf(type, part))])).flat();
}
