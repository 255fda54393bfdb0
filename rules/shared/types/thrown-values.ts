import { option, specifierOption, TypeFlags, type Option, type Specifier, type Type, type Types } from 'tslint-ng';

interface Allowances {
  allow: readonly Specifier[];
  allowThrowingAny: boolean;
  allowThrowingUnknown: boolean;
}

/** The options that say which values may stand in for an `Error`. */
export function allowanceOptions(allowsUntyped: boolean): { [Key in keyof Allowances]: Option<Allowances[Key], true> } {
  return {
    allow: option.list(specifierOption).default([]).describe('Further types to accept as errors.'),
    allowThrowingAny: option.boolean().default(allowsUntyped).describe('Allow a value of type `any`.'),
    allowThrowingUnknown: option.boolean().default(allowsUntyped).describe('Allow a value of type `unknown`.'),
  };
}

export async function isAllowedAsError(type: Type, allowances: Allowances, types: Types): Promise<boolean> {
  if (allowances.allowThrowingAny && type.is(TypeFlags.Any)) return true;
  if (allowances.allowThrowingUnknown && type.is(TypeFlags.Unknown)) return true;
  return (await types.isBuiltin(type, 'Error')) || types.matches(type, allowances.allow);
}
