const [TAB, CARRIAGE_RETURN, SPACE, ASTERISK, SLASH, LAST_ASCII] = [9, 13, 32, 42, 47, 127];

/** TypeScript takes two more characters for white space than JavaScript does. */
const WIDE_SPACE = /[\s\u0085\u200b]/;
const REST_OF_LINE = /.*/y;

/** Where the next token starts, in code without syntax errors. */
export function skipTrivia(text: string, offset: number): number {
  let at = offset === 0 && text.startsWith('#!') ? endOfLine(text, 0) : offset;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN)) {
      at++;
    } else if (code === SLASH) {
      const marker = text.charCodeAt(at + 1);
      if (marker === SLASH) at = endOfLine(text, at);
      else if (marker === ASTERISK) at = endOfBlockComment(text, at);
      else break;
    } else if (code > LAST_ASCII && WIDE_SPACE.test(text[at]!)) {
      at++;
    } else break;
  }
  return at;
}

export function endOfLine(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  REST_OF_LINE.test(text);
  return REST_OF_LINE.lastIndex;
}

export function endOfBlockComment(text: string, start: number): number {
  const closer = text.indexOf('*/', start + 2);
  return closer === -1 ? text.length : closer + 2;
}
