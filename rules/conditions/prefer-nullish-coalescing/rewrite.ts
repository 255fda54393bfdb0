import type { Edit, Editor, Range, Source, TSESTree } from 'tslint-ng';
import { infixText, isParenthesized, replaceExpression } from 'tslint-ng/ast';
import { asWritten } from '../shared/grouping.ts';
import { isLogical } from '../shared/logical-operands.ts';

type Operation = TSESTree.AssignmentExpression | TSESTree.LogicalExpression;

export function operatorOf(node: Operation, source: Source): TSESTree.Token {
  return source.tokenAfter(node.left, node.operator);
}

/** `??` may not stand beside `||` or `&&` without parentheses. */
export function swapOperator(node: Operation, edit: Editor, source: Source): Edit[] {
  if (node.type === 'AssignmentExpression') return [edit.replace(operatorOf(node, source), '??=')];
  const isBare = (inner: TSESTree.Node, operator: '&&' | '||'): inner is TSESTree.LogicalExpression =>
    isLogical(inner, operator) && !isParenthesized(inner, source);
  // `a || (b ?? c)` gives what `(a || b) ?? c` does, and keeps the edit short in a long chain.
  const left = isBare(node.left, '||') ? node.left.right : node.left;
  const isInChain = left !== node.left || (isLogical(node.parent, '||') && !isParenthesized(node, source));
  const pair: Range = [source.outerRange(left)[0], node.range[1]];
  return [
    edit.replace(operatorOf(node, source), '??'),
    ...[left, node.right].flatMap((operand) => (isBare(operand, '&&') ? edit.wrap(operand, '(', ')') : [])),
    ...(isInChain ? edit.wrap(pair, '(', ')') : []),
  ];
}

export function coalesce(node: TSESTree.Node, value: TSESTree.Node, fallback: TSESTree.Node, source: Source): Edit {
  return replaceExpression(
    node,
    infixText(asWritten(value, source), '??', asWritten(fallback, source), source),
    source,
  );
}

/** The assignment with `??=`, and with the comments around it. */
export function assignmentText(node: TSESTree.IfStatement, assignment: Operation, source: Source): string {
  const statement = assignment.parent;
  const operator = operatorOf(assignment, source);
  const before = source.commentsBefore(statement)[0] ?? statement;
  const after = node.consequent === statement ? undefined : source.commentsAfter(statement).at(-1);
  return [
    source.textOf([before.range[0], operator.range[0]]),
    '??=',
    source.textOf([operator.range[1], source.outerRange(assignment)[1]]),
    ';',
    after ? source.textOf([statement.range[1], after.range[1]]) : '',
    after?.type === 'Line' ? '\n' : '',
  ].join('');
}
