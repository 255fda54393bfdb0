const startsLower = (name: string): boolean => !/^[\p{Lu}\p{Lt}]/u.test(name);
const startsUpper = (name: string): boolean => !/^\p{Ll}/u.test(name);
const isOneWord = (name: string): boolean => !name.includes('_');
const hasSingleInnerUnderscores = (name: string): boolean => !/^_|__|_$/u.test(name);

/** A character that has no case, such as `$`, a digit or `名`, passes as either case. */
export const FORMATS = {
  camelCase: (name) => startsLower(name) && isOneWord(name),
  strictCamelCase: (name) => startsLower(name) && isOneWord(name) && !/\p{Lu}{2}/u.test(name),
  PascalCase: (name) => startsUpper(name) && isOneWord(name),
  StrictPascalCase: (name) => startsUpper(name) && isOneWord(name) && !/(?:^.|\p{Lu})\p{Lu}/u.test(name),
  snake_case: (name) => name === name.toLowerCase() && hasSingleInnerUnderscores(name),
  UPPER_CASE: (name) => name === name.toUpperCase() && hasSingleInnerUnderscores(name),
} satisfies Record<string, (name: string) => boolean>;

export type Format = keyof typeof FORMATS;
