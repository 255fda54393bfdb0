import { getOrCreate } from '../collections.ts';

const compiled = new Map<string, RegExp>();

/** The regular expression for an `option.pattern()`, compiled once for all files. */
export function regexFrom(pattern: string): RegExp {
  return getOrCreate(compiled, pattern, () => new RegExp(pattern, 'u'));
}
