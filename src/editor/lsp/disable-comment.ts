import { memoized } from '../../base/memoized.ts';
import type { TextEdit } from '../../base/results/message.ts';
import type { EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { lexemesOf, type CommentStyle, type Lexeme } from './lexemes.ts';
import type { OpenDocument } from './open-document.ts';

type Text = Pick<OpenDocument, 'path' | 'text' | 'lines'>;

const COMMENTS: Record<CommentStyle, (text: string) => string> = {
  code: (text) => `/* ${text} */`,
  jsx: (text) => `{/* ${text} */}`,
  html: (text) => `<!-- ${text} -->`,
};

/** A directive for one line, up to the end of its last name. */
const DIRECTIVE =
  /^(?:\/[/*]|<!--)\s*(?:eslint-|tslint-ng-|tslint:)disable(-next)?-line[\s:]+(?!--|\*\/)\S.*?(?=[\s,]*(?:\s--|\*\/$|-->$|$))/s;

const lexemesByText = new WeakMap<Text, Lexeme[]>();

/**
 * The edits that turn a rule off for the line of `offset`, and change nothing that the code does.
 * `undefined` where no comment can stand. `language` is that of a component.
 */
export function disablingEdits(
  rule: string,
  offset: number,
  source: Text,
  language?: EmbeddedLanguage,
): TextEdit[] | undefined {
  const lexemes = memoized(lexemesByText, source, () => lexemesOf(source.path, source.text, language));
  const { line } = source.lines.positionAt(offset);
  if (line === 1 && source.text.startsWith('#!')) return undefined;
  const edit = joinDirective(rule, line, lexemes, source) ?? commentAbove(rule, line, lexemes, source);
  return edit ? [edit] : commentsBeside(rule, offset, lexemes, source);
}

function joinDirective(
  rule: string,
  line: number,
  lexemes: readonly Lexeme[],
  { text, lines }: Text,
): TextEdit | undefined {
  for (const { kind, range } of lexemes) {
    const [head, isForNext] = (kind === 'comment' && DIRECTIVE.exec(text.slice(...range))) || [];
    if (head === undefined) continue;
    const target = isForNext ? lines.positionAt(range[1]).line + 1 : lines.positionAt(range[0]).line;
    if (target === line) return insertion(range[0] + head.length, `, ${rule}`);
  }
  return undefined;
}

function commentAbove(
  rule: string,
  line: number,
  lexemes: readonly Lexeme[],
  { text, lines }: Text,
): TextEdit | undefined {
  const start = lines.offsetAt({ line, column: 0 });
  const next = lexemes.find(({ range }) => range[1] > start);
  if (next && next.range[0] < start) {
    const halves = [text.slice(next.range[0], start), text.slice(start, next.range[1])];
    // A comment between two lines of prose would take away the space that joins them.
    if (next.kind !== 'prose' || halves.every((half) => /[^ \t\r\n]/.test(half))) return undefined;
  }
  const directive = `tslint-ng-disable-next-line ${rule}`;
  const context = next?.before ?? 'code';
  const comment = context === 'code' ? `// ${directive}` : COMMENTS[context](directive);
  const indent = /^[ \t]*/.exec(lines.lineText(line))![0];
  return insertion(start, indent + comment + (/\r\n?|\n/.exec(text)?.[0] ?? '\n'));
}

/** For a line that starts inside a template literal, a comment or prose. */
function commentsBeside(
  rule: string,
  offset: number,
  lexemes: readonly Lexeme[],
  { text, lines }: Text,
): TextEdit[] | undefined {
  const lexeme = lexemes.find(({ range }) => range[1] > offset);
  if (!lexeme) return undefined;
  const { range, before, after } = lexeme;
  const comment = (context: CommentStyle, action: string): string => COMMENTS[context](`tslint-ng-${action} ${rule}`);
  // Right after a division, the comment would start with `//`.
  const lead = before === 'code' && text[range[0] - 1] === '/' ? ' ' : '';
  const opening = (action: string): TextEdit =>
    insertion(range[0], lead + comment(before, action) + (before === 'code' ? ' ' : ''));
  if (lines.positionAt(range[0]).line === lines.positionAt(offset).line) return [opening('disable-line')];
  return range[0] > offset ? undefined : [opening('disable'), insertion(range[1], comment(after, 'enable'))];
}

function insertion(offset: number, text: string): TextEdit {
  return { range: [offset, offset], text };
}
