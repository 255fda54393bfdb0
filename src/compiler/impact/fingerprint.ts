import { fileKey } from '../programs/inspect.ts';
import type { NativeDeclaration } from '../protocol/answers.ts';
import type { Program } from '../protocol/program.ts';
import { readSignature } from '../protocol/readers.ts';
import { ObjectFlags, SymbolFlags, TypeFlags } from '../types/flags.ts';
import type { Declaration, Type, TypeSymbol } from '../types/model.ts';
import type { NativeSyntax, Syntax } from '../types/syntax.ts';
import { Traits } from '../types/traits.ts';
import type { Outline } from './outline.ts';

const MAX_DEPTH = 8;
const NAMED = TypeFlags.TypeParameter | TypeFlags.Enum | TypeFlags.EnumLiteral | TypeFlags.UniqueESSymbol;
const WITHOUT_PARTS = TypeFlags.Primitive | TypeFlags.AnyOrUnknown | TypeFlags.Never | TypeFlags.NonPrimitive;

class Indescribable extends Error {}

/**
 * Describes types so that they can be compared between two Programs. Printed types would not do: they are cut short,
 * and they hide what rules look at, such as which declaration a name means and whether it is deprecated.
 */
export class Fingerprints {
  readonly #program: Program;
  readonly #types: Traits;
  readonly #outlines: ReadonlyMap<string, Outline>;

  /** `outlines` has each file that differs between the two, by its `fileKey`. */
  constructor(program: Program, outlines: ReadonlyMap<string, Outline>) {
    this.#program = program;
    this.#types = new Traits(program);
    this.#outlines = outlines;
  }

  /** `undefined` where equal descriptions would not prove equal types. */
  async ofReturnType(owner: Syntax): Promise<string | undefined> {
    const { handle } = owner as NativeSyntax;
    // A callback must get its type from the call around it, as it does when rules ask.
    await this.#program.typeAt(`"${handle}"`);
    const location = `"location":"${handle}"`;
    const signature = await this.#program.ask('getSignatureFromDeclaration', location, readSignature);
    const [type, predicate] = await Promise.all([
      this.#types.returnTypeOf(signature),
      this.#types.predicateOf(signature),
    ]);
    // It may stand for a cycle of inferences, which makes every function on it return `any` too.
    if (type.is(TypeFlags.Any)) return undefined;
    try {
      const returned = await this.#describeEach(predicate?.type ? [type, predicate.type] : [type], 0);
      return JSON.stringify([returned, predicate?.parameterIndex, await this.#types.textOf(type)]);
    } catch (error) {
      if (error instanceof Indescribable) return undefined;
      throw error;
    }
  }

  #describeEach(types: readonly Type[], depth: number): Promise<unknown[]> {
    return Promise.all(types.map(async (type) => [type.flags, await this.#describe(type, depth + 1)]));
  }

  async #describe(type: Type, depth: number): Promise<unknown> {
    if (depth > MAX_DEPTH) throw new Indescribable();
    const types = this.#types;
    const [alias, symbol] = await Promise.all([types.aliasOf(type), types.symbolOf(type)]);
    if (alias)
      return [await this.#identify(alias), await this.#describeEach(await types.aliasArgumentsOf(type), depth)];
    if (type.is(TypeFlags.Union)) return this.#describeEach(await types.unionMembers(type), depth);
    if (type.is(TypeFlags.Intersection)) return this.#describeEach(await types.intersectionMembers(type), depth);
    if (type.is(NAMED)) return [await this.#identify(symbol), type.isFresh];
    if (type.is(WITHOUT_PARTS) && !type.is(TypeFlags.Instantiable))
      return [String(type.value), type.isFresh, type.isError];
    if (type.isObject(ObjectFlags.Reference | ObjectFlags.ClassOrInterface)) {
      const target = type.isTuple ? await types.tupleShapeOf(type) : await this.#identify(symbol);
      return [target, await this.#describeEach(await types.typeArgumentsOf(type), depth)];
    }
    const isObjectLiteral = type.isObject(ObjectFlags.Anonymous) && symbol?.is(SymbolFlags.ObjectLiteral);
    if (!isObjectLiteral || (await types.indexInfosOf(type)).length > 0) throw new Indescribable();
    const properties = (await types.propertiesOf(type)).map((property) => this.#describeProperty(property, depth));
    return [type.isObject(ObjectFlags.ObjectLiteral), await Promise.all([this.#placesOf(symbol), ...properties])];
  }

  async #describeProperty(property: TypeSymbol, depth: number): Promise<unknown> {
    const types = this.#types;
    const [type, isReadonly, tags] = await Promise.all([
      types.ofSymbol(property),
      types.isReadonly(property),
      types.docTagsOf(property),
    ]);
    // For a function, rules also look at how the property is written, and a setter has a type of its own.
    if (property.is(SymbolFlags.SetAccessor) || (await types.mayBeCallable(type))) throw new Indescribable();
    const [key, places] = await Promise.all([this.#keyOf(property), this.#placesOf(property)]);
    return [key, property.flags, places, isReadonly, tags, await this.#describeEach([type], depth)];
  }

  /** The keys `0`, `"0"` and `[Enum.Zero]` give one name and three types. */
  async #keyOf({ name, declarations: [declaration] }: TypeSymbol): Promise<string[]> {
    if (!declaration || !this.#outlines.has(fileKey(declaration.file))) return [name];
    const key = (await this.#types.syntaxOf(declaration)).child('name');
    if (!key || key.kind === 'ComputedPropertyName') throw new Indescribable();
    return [name, key.kind];
  }

  async #identify(symbol: TypeSymbol | undefined): Promise<string> {
    const declaration = symbol?.declarations[0];
    const place = declaration && (await this.#placeOf(declaration));
    if (place === undefined) throw new Indescribable();
    return place;
  }

  #placesOf(symbol: TypeSymbol | undefined): Promise<unknown[]> {
    const declarations = symbol?.declarations ?? [];
    return Promise.all(declarations.map(async (each) => [each.kind, each.file, await this.#placeOf(each)]));
  }

  /** The same in both Programs. `undefined` inside a function body of a changed file. */
  async #placeOf(declaration: Declaration): Promise<string | undefined> {
    const outline = this.#outlines.get(fileKey(declaration.file));
    const place = outline
      ? outline.placeOf((await this.#types.syntaxOf(declaration)).range[0])
      : (declaration as NativeDeclaration).index;
    return place === undefined ? undefined : `${declaration.file}:${place}`;
  }
}
