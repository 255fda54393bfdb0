import type { TSESTree } from '@typescript-eslint/types';
import type { TextEdit } from '../base/results/message.ts';
import type { Range } from '../base/text/range.ts';
import type { Source } from '../syntax/source.ts';

/** What makes a fix unsafe whichever rule made it, as a clause. Such a fix is offered as a suggestion. */
export function hazardOf(fix: TextEdit, reported: Range, source: Source): string | undefined {
  if (dropsComment(fix, reported, source)) return 'it drops a comment';
  if (joinsStatements(fix, source)) return 'it joins two statements that no semicolon separates';
  return undefined;
}

function dropsComment({ range, text }: TextEdit, reported: Range, source: Source): boolean {
  if (!/\/[/*]/.test(source.textOf(range))) return false;
  let rest = text;
  return source.commentsIn(range).some((comment) => {
    // A rule about comments may rewrite the one that it reports.
    if (comment.range[0] <= reported[0] && reported[1] <= comment.range[1]) return false;
    const squeezed = source.textOf(comment).replace(/\s+/g, '');
    rest = rest.replace(/\s+/g, '');
    if (!rest.includes(squeezed)) return true;
    rest = rest.replace(squeezed, '');
    return false;
  });
}

const CONTINUES_EXPRESSION = /^\s*(?:[([`]|\+(?!\+)|-(?!-)|\/(?![/*]))/;

function joinsStatements({ range: [start, end], text }: TextEdit, source: Source): boolean {
  const following = text.trim() === '' ? source.text.slice(end, end + 200) : text;
  if (!CONTINUES_EXPRESSION.test(following)) return false;
  const first = source.tokenAfter([start, start]);
  const previous = source.tokenBefore([start, start]);
  if (!first || !previous || previous.value === ';' || previous.range[1] > start) return false;
  if (previous.loc.end.line === first.loc.start.line) return false;
  return endsOpenStatement(source.nodeAt(previous.range[0]), previous);
}

const ENDS_IN_SEMICOLON =
  /^(?:ExpressionStatement|VariableDeclaration|ReturnStatement|ThrowStatement|PropertyDefinition|ExportDefaultDeclaration|TSExportAssignment)$/;

/** Whether the token ends a statement whose semicolon was left out. */
function endsOpenStatement(innermost: TSESTree.Node, last: TSESTree.Token): boolean {
  for (let node: TSESTree.Node | undefined = innermost; node?.range[1] === last.range[1]; node = node.parent) {
    if (/^(?:Function|Class|TSInterface)Declaration$/.test(node.type)) return false;
    if (ENDS_IN_SEMICOLON.test(node.type)) return !node.parent?.type.startsWith('For');
  }
  return false;
}
