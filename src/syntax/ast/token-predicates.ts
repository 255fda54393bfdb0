import type { TSESTree } from '@typescript-eslint/types';
import { LINE_BREAK } from '../../base/text/lines.ts';

type MaybeToken = TSESTree.Token | null | undefined;

/** A token's type, as a plain string or as a member of `AST_TOKEN_TYPES`. */
type TokenType = `${TSESTree.Token['type']}`;

type TokenOf<Type extends TokenType, Token = TSESTree.Token> = Token extends TSESTree.Token
  ? `${Token['type']}` extends `${Type}`
    ? Token
    : never
  : never;

/** What `isTokenOfTypeWithConditions` makes. */
export type TokenGuard<Token extends TSESTree.Token> = (token: MaybeToken) => token is Token;
type TokenTest = (token: MaybeToken) => boolean;

/** Matches one line break: CRLF, CR, LF, U+2028 or U+2029. */
export const LINEBREAK_MATCHER: RegExp = LINE_BREAK;

/** The conditions are properties that the token must have, compared with `===`. */
export function isTokenOfTypeWithConditions<Type extends TokenType, const Conditions extends Partial<TokenOf<Type>>>(
  type: Type,
  conditions: Conditions,
): TokenGuard<TSESTree.Token & TokenOf<Type> & Conditions> {
  const entries = Object.entries(conditions);
  return (token): token is TSESTree.Token & TokenOf<Type> & Conditions =>
    token?.type === type && entries.every(([key, value]) => Reflect.get(token, key) === value);
}

/** The opposite of `isTokenOfTypeWithConditions`. */
export function isNotTokenOfTypeWithConditions<Type extends TokenType>(
  type: Type,
  conditions: Partial<TokenOf<Type>>,
): TokenTest {
  return not(isTokenOfTypeWithConditions(type, conditions));
}

/** Whether `left` ends on the line on which `right` starts. */
export function isTokenOnSameLine(left: TSESTree.NodeOrTokenData, right: TSESTree.NodeOrTokenData): boolean {
  return left.loc.end.line === right.loc.start.line;
}

export function isCommentToken(token: MaybeToken): token is TSESTree.Comment {
  return token?.type === 'Line' || token?.type === 'Block';
}
export const isNotCommentToken = not(isCommentToken);

/** A name or text in JSX. Its brackets are punctuators. */
export function isJSXToken(token: MaybeToken): token is TSESTree.JSXIdentifierToken | TSESTree.JSXTextToken {
  return token?.type === 'JSXIdentifier' || token?.type === 'JSXText';
}

export const isArrowToken = isPunctuator('=>');
export const isNotArrowToken = not(isArrowToken);
export const isColonToken = isPunctuator(':');
export const isNotColonToken = not(isColonToken);
export const isCommaToken = isPunctuator(',');
export const isNotCommaToken = not(isCommaToken);
export const isSemicolonToken = isPunctuator(';');
export const isNotSemicolonToken = not(isSemicolonToken);
export const isOpeningBraceToken = isPunctuator('{');
export const isNotOpeningBraceToken = not(isOpeningBraceToken);
export const isClosingBraceToken = isPunctuator('}');
export const isNotClosingBraceToken = not(isClosingBraceToken);
export const isOpeningBracketToken = isPunctuator('[');
export const isNotOpeningBracketToken = not(isOpeningBracketToken);
export const isClosingBracketToken = isPunctuator(']');
export const isNotClosingBracketToken = not(isClosingBracketToken);
export const isOpeningParenToken = isPunctuator('(');
export const isNotOpeningParenToken = not(isOpeningParenToken);
export const isClosingParenToken = isPunctuator(')');
export const isNotClosingParenToken = not(isClosingParenToken);
export const isOptionalChainPunctuator = isPunctuator('?.');
export const isNotOptionalChainPunctuator = not(isOptionalChainPunctuator);
export const isNonNullAssertionPunctuator = isPunctuator('!');
export const isNotNonNullAssertionPunctuator = not(isNonNullAssertionPunctuator);

// `await` and `type` are keywords only in some places, so their tokens are identifiers.
export const isAwaitKeyword = isTokenOfTypeWithConditions('Identifier', { value: 'await' });
export const isTypeKeyword = isTokenOfTypeWithConditions('Identifier', { value: 'type' });
export const isImportKeyword = isTokenOfTypeWithConditions('Keyword', { value: 'import' });

function isPunctuator<Value extends string>(value: Value): TokenGuard<TSESTree.PunctuatorToken & { value: Value }> {
  return (token): token is TSESTree.PunctuatorToken & { value: Value } =>
    token?.type === 'Punctuator' && token.value === value;
}

function not(test: TokenTest): TokenTest {
  return (token) => !test(token);
}
