/** The part of JSON Schema (draft 7) that options are described in. */
export interface Schema {
  type?: 'array' | 'boolean' | 'integer' | 'null' | 'number' | 'object' | 'string';
  description?: string;
  default?: unknown;
  enum?: readonly unknown[];
  anyOf?: readonly Schema[];
  properties?: Readonly<Record<string, Schema>>;
  required?: readonly string[];
  additionalProperties?: Schema | false;
  items?: Schema;
  minItems?: number;
  minimum?: number;
  format?: 'regex';
}

type Given<Value> = Value extends readonly (infer Item)[]
  ? readonly Given<Item>[]
  : Value extends object
    ? { readonly [Key in keyof Value]?: Given<Value[Key]> }
    : Value;

/** The shape of one option value. `Present` says whether a rule can count on getting one. */
export class Option<Value, Present extends boolean = false> {
  declare readonly inferred: { value: Value; present: Present };

  constructor(
    readonly schema: Schema,
    readonly isRequired: boolean = false,
  ) {}

  /** One sentence for the docs and for editors. */
  describe(description: string): Option<Value, Present> {
    return new Option({ ...this.schema, description }, this.isRequired);
  }

  default(value: Given<Value>): Option<Value, true> {
    return new Option({ ...this.schema, default: value });
  }

  /** For a key that the user must give. */
  required(): Option<Value, true> {
    return new Option(withoutDefault(this.schema), true);
  }

  /** For an object that stays `undefined` when left out, instead of being filled with defaults. */
  optional(): Option<Value> {
    return new Option(withoutDefault(this.schema));
  }
}

export type AnyOption = Option<unknown, boolean> | { schema: Schema; isRequired: boolean; inferred: Inferred };
interface Inferred {
  value: unknown;
  present: boolean;
}

/** The value that a rule receives for an option. */
export type ValueOf<O extends AnyOption> = O['inferred']['value'];
type Received<O extends AnyOption> = O['inferred']['present'] extends true ? ValueOf<O> : ValueOf<O> | undefined;

type Positional<Options extends readonly AnyOption[]> = { [Index in keyof Options]: Received<Options[Index]> };
export type OptionValues<Options extends readonly AnyOption[], Rest> = Rest extends AnyOption
  ? readonly [...Positional<Options>, ...ValueOf<Rest>[]]
  : Positional<Options>;

/** Describes a rule's options once, for validation, defaults, types and docs. */
export const option = {
  boolean: (): Option<boolean> => new Option({ type: 'boolean' }),
  string: (): Option<string> => new Option({ type: 'string' }),
  /** The source text of a regular expression. */
  pattern: (): Option<string> => new Option({ type: 'string', format: 'regex' }),
  number: (): Option<number> => new Option({ type: 'number' }),
  integer: (minimum: number = 0): Option<number> => new Option({ type: 'integer', minimum }),
  choice: <const Value extends string | number | boolean | null>(values: readonly Value[]): Option<Value> =>
    new Option({ enum: values }),
  list: <Item extends AnyOption>(item: Item, minItems?: number): Option<readonly ValueOf<Item>[]> =>
    new Option({ type: 'array', items: withoutDefault(item.schema), ...(minItems ? { minItems } : {}) }),
  /** An object with any keys. */
  record: <Item extends AnyOption>(item: Item): Option<Readonly<Record<string, ValueOf<Item>>>> =>
    new Option({ type: 'object', additionalProperties: withoutDefault(item.schema) }),
  anyOf: <Forms extends readonly AnyOption[]>(...forms: Forms): Option<ValueOf<Forms[number]>> =>
    new Option({ anyOf: forms.map((form) => withoutDefault(form.schema)) }),
  /** An object with known keys. Left out, it counts as `{}`, so its keys' defaults still apply. */
  object<Keys extends Record<string, AnyOption>>(
    keys: Keys,
  ): Option<{ readonly [Key in keyof Keys]: Received<Keys[Key]> }, true> {
    const entries = Object.entries(keys);
    const required = entries.filter(([, key]) => key.isRequired).map(([name]) => name);
    return new Option({
      type: 'object',
      properties: Object.fromEntries(entries.map(([name, key]) => [name, key.schema])),
      additionalProperties: false,
      ...(required.length > 0 ? { required } : { default: {} }),
    });
  },
};

function withoutDefault(schema: Schema): Schema {
  const copy = { ...schema };
  delete copy.default;
  return copy;
}
