import { option, specifierOption, TypeFlags, type Option, type Specifier, type Type, type Types } from 'tslint-ng';

interface ThrownValueOptions {
  allow: readonly Specifier[];
  allowThrowingAny: boolean;
  allowThrowingUnknown: boolean;
}

/** The options that say which values may stand in for an `Error`. */
export function thrownValueOptions(allowsUntyped: boolean): {
  [Key in keyof ThrownValueOptions]: Option<ThrownValueOptions[Key], true>;
} {
  return {
    allow: option.list(specifierOption).default([]).describe('Further types to accept as errors.'),
    allowThrowingAny: option.boolean().default(allowsUntyped).describe('Allow a value of type `any`.'),
    allowThrowingUnknown: option.boolean().default(allowsUntyped).describe('Allow a value of type `unknown`.'),
  };
}

export async function isAllowedAsError(type: Type, options: ThrownValueOptions, types: Types): Promise<boolean> {
  if (options.allowThrowingAny && type.is(TypeFlags.Any)) return true;
  if (options.allowThrowingUnknown && type.is(TypeFlags.Unknown)) return true;
  return (await types.isBuiltin(type, 'Error')) || types.matches(type, options.allow);
}
