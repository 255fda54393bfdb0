import type ts from 'typescript';
import type { Range } from '../../base/text/range.ts';
import { loadClassicTypeScript } from '../../compiler/classic/typescript.ts';
import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';

/** How a comment is written at some place. */
export type CommentStyle = 'code' | 'jsx' | 'html';

/** A token or a comment: a stretch of text that takes no comment inside it. */
export interface Lexeme {
  range: Range;
  /** In prose, a comment may stand in the white space at either end. */
  kind: 'token' | 'comment' | 'prose';
  before: CommentStyle;
  after: CommentStyle;
}

/** In order. The text between the tags of a component is left out, since it takes a comment anywhere. */
export function lexemesOf(file: string, text: string, language: EmbeddedLanguage | undefined): Lexeme[] {
  if (!language) return lexemesOfScript(file, text, 0);
  return language.markupOf(text).flatMap((markup): Lexeme[] => {
    const { kind, range } = markup;
    const lexeme: Lexeme = { kind: kind === 'comment' ? kind : 'token', range, before: 'html', after: 'html' };
    if (markup.kind !== 'script') return [lexeme];
    const script = text.slice(range[1], markup.scriptEnd);
    return [{ ...lexeme, after: 'code' }, ...lexemesOfScript(`script.${markup.language}`, script, range[1])];
  });
}

/** `offset` is where the text starts in its file. */
function lexemesOfScript(name: string, text: string, offset: number): Lexeme[] {
  const api = loadClassicTypeScript();
  const options = { languageVersion: api.ScriptTarget.Latest, jsDocParsingMode: api.JSDocParsingMode.ParseNone };
  const tree = api.createSourceFile(name, text, options, true);
  const lexemes: Lexeme[] = [];
  const isJsxParent = (node: ts.Node): boolean => api.isJsxElement(node) || api.isJsxFragment(node);
  /** The offsets between the opening tag, the children and the closing tag of each element. */
  const jsxGaps = new Set<number>();
  const contextAt = (position: number): CommentStyle => (jsxGaps.has(position) ? 'jsx' : 'code');
  const add = (kind: Lexeme['kind'], start: number, end: number): void => {
    lexemes.push({ kind, range: [offset + start, offset + end], before: contextAt(start), after: contextAt(end) });
  };

  for (const open: ts.Node[] = [tree]; open.length > 0;) {
    const node = open.pop()!;
    if (isJsxParent(node)) {
      const { children } = node as ts.JsxElement;
      for (const position of [children.pos, ...children.map(({ end }) => end)]) jsxGaps.add(position);
    }
    if (api.isJsxText(node)) {
      add('prose', node.pos, node.end);
    } else if (api.isToken(node)) {
      // The first are those on the line of the token before.
      const trailing = node.pos > 0 ? api.getTrailingCommentRanges(text, node.pos) : undefined;
      for (const { pos, end } of [trailing ?? [], api.getLeadingCommentRanges(text, node.pos) ?? []].flat()) {
        add('comment', pos, end);
      }
      add('token', node.getStart(), node.end);
    } else {
      for (const child of node.getChildren().toReversed()) open.push(child);
    }
  }
  return lexemes;
}
