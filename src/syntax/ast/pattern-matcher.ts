/** Finds a pattern in text, passing over matches that a backslash escapes. */
export class PatternMatcher {
  readonly #pattern: RegExp;
  readonly #includesEscaped: boolean;

  /** The pattern needs the `g` flag. With `escaped`, escaped matches count too. */
  constructor(pattern: RegExp, { escaped = false }: { escaped?: boolean } = {}) {
    if (!pattern.global) throw new Error('The pattern of a PatternMatcher needs the g flag.');
    this.#pattern = new RegExp(pattern);
    this.#includesEscaped = escaped;
  }

  *execAll(text: string): IterableIterator<RegExpExecArray> {
    for (const match of text.matchAll(this.#pattern)) {
      if (this.#includesEscaped || !isEscaped(text, match.index)) yield match;
    }
  }

  test(text: string): boolean {
    return !this.execAll(text).next().done;
  }

  /** Makes `text.replace(matcher, …)` work. A string may hold `$$`, `$&`, `` $` ``, `$'` and `$1` to `$99`. */
  [Symbol.replace](text: string, replacement: string | ((match: string, ...rest: never[]) => string)): string {
    let result = '';
    let end = 0;
    for (const match of this.execAll(text)) {
      result += text.slice(end, match.index);
      result +=
        typeof replacement === 'string'
          ? expand(replacement, match)
          : String(Reflect.apply(replacement, undefined, [...match, match.index, text]));
      end = match.index + match[0].length;
    }
    return result + text.slice(end);
  }
}

function isEscaped(text: string, index: number): boolean {
  let start = index;
  while (text[start - 1] === '\\') start--;
  return (index - start) % 2 === 1;
}

function expand(template: string, match: RegExpExecArray): string {
  return template.replace(/\$([$&`']|[1-9]\d?)/gu, (whole, name: string) => {
    if (name === '$') return '$';
    if (name === '&') return match[0];
    if (name === '`') return match.input.slice(0, match.index);
    if (name === "'") return match.input.slice(match.index + match[0].length);
    return Number(name) < match.length ? (match[Number(name)] ?? '') : whole;
  });
}
