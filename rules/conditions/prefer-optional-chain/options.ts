import { option, type Option, type ValueOf } from 'tslint-ng';

const check = (what: string): Option<boolean, true> =>
  option.boolean().default(true).describe(`Count a truthiness test of ${what} as a guard.`);

export const chainOptions = option.object({
  allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: option
    .boolean()
    .default(false)
    .describe('Also fix chains whose value or type may change, such as from `null` or `false` to `undefined`.'),
  checkAny: check('an `any`'),
  checkBigInt: check('a `bigint`'),
  checkBoolean: check('a type that includes `true` but not `false`'),
  checkNumber: check('a `number`'),
  checkString: check('a `string`'),
  checkUnknown: check('an `unknown`'),
  requireNullish: option
    .boolean()
    .default(false)
    .describe('Report only where a bare guard, as `a` in `a && a.b`, has `null` or `undefined` in its type.'),
});

export type ChainOptions = ValueOf<typeof chainOptions>;
