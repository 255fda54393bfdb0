const compiled = new Map<string, RegExp>();

/** The regular expression for an `option.pattern()`, compiled once for all files. */
export function regexFrom(pattern: string): RegExp {
  let regex = compiled.get(pattern);
  if (!regex) compiled.set(pattern, (regex = new RegExp(pattern, 'u')));
  return regex;
}
