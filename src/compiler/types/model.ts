import type { SyntaxKind } from './syntax.ts';

/** What is known of a type without asking. Within one Program, the same type is the same object. */
export interface Type {
  /** `TypeFlags`. `boolean` and enums are unions, and also have their own flag. */
  readonly flags: number;
  /** Whether the type itself has any of the `TypeFlags`. To look into a union, use `types.includes`. */
  is(flags: number): boolean;
  /** Whether it is an object type with any of the `ObjectFlags`. */
  isObject(flags: number): boolean;
  /** The value of a literal type, an enum member's included. */
  readonly value: string | number | bigint | boolean | undefined;
  /** The `any` that stands for a type which could not be resolved. */
  readonly isError: boolean;
  /** A literal type that widens when it flows into a mutable place. `types.of` gives none, but `ofSymbol` can. */
  readonly isFresh: boolean;
  readonly isTuple: boolean;
  /** The type parameter that `this` is in a class or an interface. */
  readonly isThisType: boolean;
  /** The fixed parts of a template literal type. */
  readonly texts: readonly string[] | undefined;
}

/** Within one Program, the same symbol is the same object. */
export interface TypeSymbol {
  /** A private member's name starts with `__#`, and one keyed by a symbol with `__@`. */
  readonly name: string;
  /** `SymbolFlags`. */
  readonly flags: number;
  is(flags: number): boolean;
  readonly declarations: readonly Declaration[];
  readonly valueDeclaration: Declaration | undefined;
}

export interface Signature {
  readonly declaration: Declaration | undefined;
  /** A `this` parameter is not counted, and a rest parameter counts once. */
  readonly parameterCount: number;
  readonly typeParameterCount: number;
  readonly hasRestParameter: boolean;
}

/** A place in any file of the Program. `types.syntaxOf` reads what is written there. */
export interface Declaration {
  readonly kind: SyntaxKind;
  /** With forward slashes, and in lower case where file names ignore case. */
  readonly file: string;
}

export interface IndexInfo {
  readonly keyType: Type;
  readonly valueType: Type;
  readonly isReadonly: boolean;
  readonly declaration: Declaration | undefined;
}

/** `x is T`, `asserts x` or `asserts x is T`. */
export interface TypePredicate {
  readonly asserts: boolean;
  /** `undefined` for a predicate about `this`. */
  readonly parameterIndex: number | undefined;
  readonly type: Type | undefined;
}

export interface TupleShape {
  /** `ElementFlags` for each type argument. */
  readonly elementFlags: readonly number[];
  readonly isReadonly: boolean;
}

export interface Origin {
  /** One of TypeScript's own `lib` files. */
  readonly isDefaultLibrary: boolean;
  /** The name of the dependency that holds the file. */
  readonly packageName: string | undefined;
}

export interface DocTag {
  readonly name: string;
  readonly text: string;
}
