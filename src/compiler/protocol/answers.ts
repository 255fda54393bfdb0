// The objects behind the public `Type`, `TypeSymbol`, `Signature` and `Declaration`.
import type { SignatureResponse, SymbolResponse, TypeResponse } from '#native/dist/api/proto.generated.js';
import { TypeFlags } from '../types/flags.ts';
import { memorySlot } from '../types/memory.ts';
import type { Declaration, Signature, Type, TypeSymbol } from '../types/model.ts';
import { NATIVE_KIND_NAMES, type SyntaxKind } from './kinds.ts';

/** What is remembered for as long as a Program lives: one map for each remembering function. */
export type Memory = (Map<unknown, unknown> | undefined)[];

/** The names of a Program's files by their lower case, if it ignores case. */
export const spellingsIn = memorySlot<string, string>();

export class NativeType implements Type {
  readonly flags: number;

  constructor(
    readonly data: TypeResponse,
    readonly memory: Memory,
  ) {
    this.flags = data.flags;
  }

  is(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  isObject(flags: number): boolean {
    return this.is(TypeFlags.Object) && ((this.data.objectFlags ?? 0) & flags) !== 0;
  }

  get value(): Type['value'] {
    const { value } = this.data;
    // JSON has no bigints and no infinities, and the checker leaves out empty values.
    if (this.is(TypeFlags.StringLiteral)) return (value as string | undefined) ?? '';
    if (this.is(TypeFlags.NumberLiteral)) return Number(value ?? 0);
    if (this.is(TypeFlags.BigIntLiteral)) return BigInt((value as string | undefined) ?? 0);
    return this.is(TypeFlags.BooleanLiteral) ? value === true : undefined;
  }

  get isError(): boolean {
    return this.is(TypeFlags.Any) && this.data.intrinsicName === 'error';
  }

  get isFresh(): boolean {
    return this.data.freshType === this.data.id;
  }

  get isTuple(): boolean {
    return this.data.isTupleType ?? false;
  }

  get isThisType(): boolean {
    return this.data.isThisType ?? false;
  }

  get texts(): readonly string[] | undefined {
    return this.data.texts;
  }
}

export class NativeSymbol implements TypeSymbol {
  readonly name: string;
  readonly flags: number;
  #declarations: NativeDeclaration[] | undefined;
  #reference: string | undefined;

  constructor(
    readonly data: SymbolResponse,
    readonly memory: Memory,
  ) {
    this.name = data.name;
    this.flags = data.flags;
  }

  is(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  get declarations(): readonly NativeDeclaration[] {
    return (this.#declarations ??=
      this.data.declarations?.map((handle) => new NativeDeclaration(handle, this.memory)) ?? []);
  }

  get valueDeclaration(): Declaration | undefined {
    const { valueDeclaration } = this.data;
    return (
      this.declarations.find(({ handle }) => handle === valueDeclaration) ??
      declarationAt(valueDeclaration, this.memory)
    );
  }

  /** How a request names this symbol, as JSON. */
  get reference(): string {
    return (this.#reference ??= JSON.stringify(this.data.reference));
  }
}

const HAS_REST_PARAMETER = 1;

export class NativeSignature implements Signature {
  readonly declaration: Declaration | undefined;
  readonly parameterCount: number;
  readonly typeParameterCount: number;
  readonly hasRestParameter: boolean;

  constructor(
    readonly data: SignatureResponse,
    readonly memory: Memory,
  ) {
    this.declaration = declarationAt(data.declaration, memory);
    this.parameterCount = data.parameters?.length ?? 0;
    this.typeParameterCount = data.typeParameters?.length ?? 0;
    this.hasRestParameter = ((data.flags ?? 0) & HAS_REST_PARAMETER) !== 0;
  }
}

export class NativeDeclaration implements Declaration {
  readonly index: number;
  readonly kind: SyntaxKind;
  readonly file: string;

  constructor(
    readonly handle: string,
    memory: Memory,
  ) {
    const [prefix, index, kind] = /^(\d+)\.(\d+)\.(?:#\d+\.)?/.exec(handle)!;
    this.index = Number(index);
    this.kind = NATIVE_KIND_NAMES[Number(kind)]!;
    const [name, spellings] = [handle.slice(prefix.length), spellingsIn(memory)];
    this.file = (spellings.size > 0 && spellings.get(name.toLowerCase())) || name;
  }
}

export function declarationAt(handle: string | undefined, memory: Memory): Declaration | undefined {
  return handle ? new NativeDeclaration(handle, memory) : undefined;
}
