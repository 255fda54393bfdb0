import { RegExpParser, RegExpSyntaxError, visitRegExpAST, type AST } from '@eslint-community/regexpp';

const MAX_REMEMBERED = 2000;

const parser = new RegExpParser();
const parsed = new Map<string, AST.Pattern | RegExpSyntaxError>();

function parse(text: string, flags: string): AST.Pattern | RegExpSyntaxError {
  const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
  const key = `${mode.unicode ? 'u' : ''}${mode.unicodeSets ? 'v' : ''}/${text}`;
  let result = parsed.get(key);
  if (result) return result;
  try {
    result = parser.parsePattern(text, 0, text.length, mode);
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error;
    result = error;
  }
  if (parsed.size >= MAX_REMEMBERED) parsed.clear();
  parsed.set(key, result);
  return result;
}

/** The tree of a regular expression's pattern, shared between rules. `undefined` if the pattern is invalid. */
export function parsePattern(text: string, flags: string): AST.Pattern | undefined {
  const result = parse(text, flags);
  return result instanceof RegExpSyntaxError ? undefined : result;
}

/** What makes the pattern invalid, such as "Unterminated group". */
export function errorInPattern(text: string, flags: string): string | undefined {
  const result = parse(text, flags);
  return result instanceof RegExpSyntaxError ? result.message.split(': ').at(-1) : undefined;
}

type PartOfType<Type> = Extract<AST.Node, { type: Type }>;

/** The pattern's nodes of one type, in source order. An invalid pattern has none. */
export function partsOfPattern<Type extends AST.Node['type']>(
  text: string,
  flags: string,
  type: Type,
): PartOfType<Type>[] {
  const pattern = parsePattern(text, flags);
  const parts: PartOfType<Type>[] = [];
  if (pattern) visitRegExpAST(pattern, { [`on${type}Enter`]: (part: PartOfType<Type>) => parts.push(part) });
  return parts;
}
