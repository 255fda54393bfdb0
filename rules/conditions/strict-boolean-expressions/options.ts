import { option, type Option, type ValueOf } from 'tslint-ng';
import { strictNullChecksOption } from '../../shared/types/strict-null-checks.ts';
import type { Kind } from './kinds.ts';

const allow = (what: string, byDefault: boolean = false): Option<boolean, true> =>
  option.boolean().default(byDefault).describe(`Allow ${what} as a condition.`);

export const strictBooleanOptions = option.object({
  allowAny: allow('`any`, `unknown` and unconstrained type parameters'),
  allowEnum: allow('an enum'),
  allowNullableBoolean: allow('a boolean that may be nullish'),
  allowNullableEnum: allow('an enum that may be nullish'),
  allowNullableNumber: allow('a number that may be nullish'),
  allowNullableObject: allow('an object, function or symbol that may be nullish', true),
  allowNullableString: allow('a string that may be nullish'),
  allowNumber: allow('a number or a bigint', true),
  allowString: allow('a string', true),
  ...strictNullChecksOption,
});

export type Problem = Exclude<Kind, 'boolean' | 'truthyNumber' | 'truthyString'>;

type Options = ValueOf<typeof strictBooleanOptions>;

const ALLOWED_BY: Partial<Record<Problem, keyof Options>> = {
  any: 'allowAny',
  enum: 'allowEnum',
  nullableBoolean: 'allowNullableBoolean',
  nullableEnum: 'allowNullableEnum',
  nullableNumber: 'allowNullableNumber',
  nullableObject: 'allowNullableObject',
  nullableString: 'allowNullableString',
  number: 'allowNumber',
  string: 'allowString',
};

export function problemWith(kind: Kind, options: Options): Problem | undefined {
  if (kind === 'boolean') return undefined;
  if (kind === 'truthyNumber') return options.allowNumber ? undefined : problemWith('nullableNumber', options);
  if (kind === 'truthyString') return options.allowString ? undefined : problemWith('nullableString', options);
  const name = ALLOWED_BY[kind];
  return name && options[name] ? undefined : kind;
}
