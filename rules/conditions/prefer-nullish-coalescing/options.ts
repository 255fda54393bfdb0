import { option, TypeFlags, type Option, type ValueOf } from 'tslint-ng';
import { strictNullChecksOption } from '../../shared/types/strict-null-checks.ts';

const ignore = (what: string, byDefault: boolean = false): Option<boolean, true> =>
  option.boolean().default(byDefault).describe(`Ignore ${what}.`);

export const coalescingOptions = option.object({
  ignoreBooleanCoercion: ignore('a truthiness test whose result goes to `Boolean()`'),
  ignoreConditionalTests: ignore('a truthiness test inside the test of an `if`, a loop or a `?:`', true),
  ignoreIfStatements: ignore('`if` statements that `??=` could replace'),
  ignoreMixedLogicalExpressions: ignore('an `||` that is combined with `&&`'),
  ignorePrimitives: option
    .anyOf(
      option.object({
        bigint: ignore('values that may be a `bigint`'),
        boolean: ignore('values that may be a `boolean`'),
        number: ignore('values that may be a `number`'),
        string: ignore('values that may be a `string`'),
      }),
      option.choice([true]),
    )
    .default({ bigint: false, boolean: false, number: false, string: false })
    .describe('Ignore truthiness tests of values that may be one of these primitives. `true` means all four.'),
  ignoreTernaryTests: ignore('`?:` expressions that `??` could replace'),
  ...strictNullChecksOption,
});

export function ignoredTypeFlags({ ignorePrimitives: ignored }: ValueOf<typeof coalescingOptions>): number {
  return (
    (ignored === true || ignored.bigint ? TypeFlags.BigIntLike : 0) |
    (ignored === true || ignored.boolean ? TypeFlags.BooleanLike : 0) |
    (ignored === true || ignored.number ? TypeFlags.NumberLike : 0) |
    (ignored === true || ignored.string ? TypeFlags.StringLike : 0)
  );
}
