// How an edit can change the way the text around it is read.
import type { TSESTree } from '@typescript-eslint/types';
import type { TextEdit } from '../../base/results/message.ts';
import type { Range } from '../../base/text/range.ts';
import { isStringLiteral } from '../../syntax/ast/literals.ts';
import { leadingTriviaOf } from '../../syntax/ast/parentheses.ts';
import { LINEBREAK_MATCHER } from '../../syntax/ast/token-predicates.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';

export function dropsComment({ range, text }: TextEdit, reported: Range, source: Source): boolean {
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

const CONTINUES_EXPRESSION = /^(?:[([`]|\+(?!\+)|-(?!-)|\/(?![/*]))/;

export function joinsStatements(fix: TextEdit, source: Source): boolean {
  if (!CONTINUES_EXPRESSION.test(afterEdit(fix, source).code)) return false;
  const [start] = fix.range;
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

/** How much of the text after an edit is read. */
const LOOK_AHEAD = 2000;

/** The white space and comments that the code starts with from the edit on, and the code after them. */
function afterEdit({ range: [, end], text }: TextEdit, source: Source): { trivia: string; code: string } {
  const rest = text + source.text.slice(end, end + LOOK_AHEAD);
  const trivia = leadingTriviaOf(rest);
  return { trivia, code: rest.slice(trivia.length) };
}

/** Whether a line break comes to stand after `return`, `throw` or `yield`, where it ends the statement. */
export function partsKeywordFromValue(fix: TextEdit, source: Source): boolean {
  const { trivia, code } = afterEdit(fix, source);
  if (!LINEBREAK_MATCHER.test(trivia) || /^[;}]/.test(code)) return false;
  const [start] = fix.range;
  const [previous, first] = [source.tokenBefore([start, start]), source.tokenAfter([start, start])];
  return /^(?:return|throw|yield)$/.test(previous?.value ?? '') && previous!.loc.end.line === first?.loc.start.line;
}

/** Whether an expression moves to the start of a statement or an arrow body, and is read as something else there. */
export function movesExpressionToStart(fix: TextEdit, source: Source): boolean {
  const { code } = afterEdit(fix, source);
  if (!/^(?:\{|function\b|class\b|async\s|['"]use )/.test(code)) return false;
  const first = source.tokenAfter([fix.range[0], fix.range[0]]);
  const place = first && placeStartingAt(first.range[0], source);
  if (!place) return false;
  const isMoved = (node: TSESTree.Node): boolean =>
    node.range[0] > first.range[0] &&
    isMisreadAtStartOf(place, node) &&
    code.startsWith(source.textOf(node).slice(0, code.length));
  return [...walk(place)].some(isMoved);
}

/** The expression statement that starts at the offset, or the arrow function or default export whose value does. */
function placeStartingAt(offset: number, source: Source): TSESTree.Node | undefined {
  for (let node: TSESTree.Node | undefined = source.nodeAt(offset); node; node = node.parent) {
    if (node.type === 'ExpressionStatement' && node.range[0] === offset) return node;
    if (node.type === 'ArrowFunctionExpression' && node.expression && source.outerRange(node.body)[0] === offset)
      return node;
    if (node.type === 'ExportDefaultDeclaration' && source.outerRange(node.declaration)[0] === offset) return node;
    if (node.range[0] < offset) break;
  }
  return undefined;
}

function isMisreadAtStartOf({ type: place }: TSESTree.Node, node: TSESTree.Node): boolean {
  if (node.type === 'ObjectExpression') return place !== 'ExportDefaultDeclaration';
  if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') return place !== 'ArrowFunctionExpression';
  return place === 'ExpressionStatement' && isStringLiteral(node);
}
