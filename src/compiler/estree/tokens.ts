import type { TSESTree } from '@typescript-eslint/types';
import type { LineIndex } from '../../base/text/lines.ts';
import { tokenAt } from '../../syntax/parse/tokens.ts';
import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { nativeKindNamed, type SyntaxKind } from '../protocol/kinds.ts';
import { endOf, first, fullStartOf, isList, kindNumberOf, kindOf, next } from '../protocol/table-reader.ts';
import { parentOf, startOf, text } from '../protocol/table-reader.ts';

type TokenType = `${TSESTree.Token['type']}`;

const FIRST_NODE = nativeKindNamed('FirstNode')!;
const [FIRST_TAG, LAST_TAG] = [nativeKindNamed('JsxElement')!, nativeKindNamed('JsxAttribute')!];

/** All that can lie between nodes. The only string there is the name of a constructor. */
const BETWEEN_NODES = /[a-z]+|\.\.\.|=>|\+\+|--|["']constructor["']|[^]/y;

const WORD_TYPES = new Map<string, TokenType>([
  ['true', 'Boolean'],
  ['false', 'Boolean'],
  ['null', 'Null'],
  ...`break case catch class const continue debugger default delete do else enum export extends finally for function if
  import in instanceof new return super switch this throw try typeof var void while with implements interface let
  package private protected public static yield`
    .split(/\s+/)
    .map((word) => [word, 'Keyword'] as const),
]);

const LEAF_TYPES = new Map<SyntaxKind, TokenType>([
  ['NumericLiteral', 'Numeric'],
  ['BigIntLiteral', 'Numeric'],
  ['JsxText', 'JSXText'],
  ['RegularExpressionLiteral', 'RegularExpression'],
  ['NoSubstitutionTemplateLiteral', 'Template'],
  ['TemplateHead', 'Template'],
  ['TemplateMiddle', 'Template'],
  ['TemplateTail', 'Template'],
  ['PrivateIdentifier', 'PrivateIdentifier'],
]);

/** Each token that depends on its context is a leaf of the tree. Keywords and punctuation fill the gaps. */
export function tokenize(statement: number, lines: LineIndex): TSESTree.Token[] {
  const tokens: TSESTree.Token[] = [];
  let cursor = fullStartOf(statement);

  function scanGap(end: number): void {
    while (cursor < end) {
      const start = (BETWEEN_NODES.lastIndex = skipTrivia(text, cursor));
      if (start >= end) break;
      BETWEEN_NODES.test(text);
      cursor = Math.min(BETWEEN_NODES.lastIndex, end);
      tokens.push(tokenAt(typeOfText(start, cursor), [start, cursor], text, lines));
    }
  }

  function visit(at: number): void {
    const isNode = !isList(at);
    if (isNode) scanGap(fullStartOf(at));
    if (!isNode || kindNumberOf(at) >= FIRST_NODE) {
      for (let inner = first(at); inner !== 0; inner = next(inner)) visit(inner);
      if (isNode) scanGap(endOf(at));
      return;
    }
    const start = kindOf(at) === 'JsxText' ? fullStartOf(at) : startOf(at);
    cursor = endOf(at);
    tokens.push(tokenAt(typeOfLeaf(at) ?? typeOfText(start, cursor), [start, cursor], text, lines));
  }

  visit(statement);
  return tokens;
}

function typeOfText(start: number, end: number): TokenType {
  const initial = text[start]!;
  if (initial >= 'a' && initial <= 'z') return WORD_TYPES.get(text.slice(start, end)) ?? 'Identifier';
  return initial === '"' || initial === "'" ? 'String' : 'Punctuator';
}

function typeOfLeaf(at: number): TokenType | undefined {
  const kind = kindOf(at);
  if (kind === 'Identifier') return isJsxName(at) ? 'JSXIdentifier' : 'Identifier';
  if (kind === 'StringLiteral') return kindOf(parentOf(at)) === 'JsxAttribute' ? 'JSXText' : 'String';
  return LEAF_TYPES.get(kind);
}

/** To typescript-estree, both sides of a member access are such names anywhere within an element. */
function isJsxName(at: number): boolean {
  let outer = parentOf(at);
  if (!isMemberAccess(outer)) return isTag(outer);
  while (outer !== 0 && !isTag(outer)) outer = parentOf(outer);
  return outer !== 0;
}

function isMemberAccess(at: number): boolean {
  if (kindOf(at) !== 'QualifiedName') return kindOf(at) === 'PropertyAccessExpression';
  const parent = parentOf(at);
  return kindOf(parent) === 'QualifiedName' ? isMemberAccess(parent) : kindOf(parentOf(parent)) === 'HeritageClause';
}

function isTag(at: number): boolean {
  return kindNumberOf(at) >= FIRST_TAG && kindNumberOf(at) <= LAST_TAG;
}
