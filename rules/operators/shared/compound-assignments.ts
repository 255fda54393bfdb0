import type { Edit, Source, TSESTree } from 'tslint-ng';
import {
  isParenthesized,
  operandNeedsParentheses,
  Precedence,
  precedenceOf,
  precedenceOfOperator,
  replaceApart,
} from 'tslint-ng/ast';

type Operator = Parameters<typeof precedenceOfOperator>[0];

export function operatorTokenOf(
  { left, operator }: TSESTree.AssignmentExpression | TSESTree.BinaryExpression | TSESTree.LogicalExpression,
  source: Source,
): TSESTree.Token {
  return source.tokenAfter(left, operator);
}

/** Whether finding the place to write to runs no code, so that it can be done once more or once less. */
export function isSimpleTarget(target: TSESTree.Node): boolean {
  if (target.type !== 'MemberExpression') return target.type === 'Identifier';
  const { object, computed, property } = target;
  return (
    (object.type === 'Identifier' || object.type === 'ThisExpression') && (!computed || property.type === 'Literal')
  );
}

/** Turns `a = a + b` into `a += b`. `first` is the operation whose left operand repeats the target. */
export function toCompound(
  node: TSESTree.AssignmentExpression,
  first: TSESTree.BinaryExpression | TSESTree.LogicalExpression,
  source: Source,
): Edit {
  const rest = source.textOf([operatorTokenOf(first, source).range[1], node.right.range[1]]);
  return { range: [operatorTokenOf(node, source).range[0], node.range[1]], text: `${first.operator}=${rest}` };
}

/** Turns `a += b` into `a = a + b`. `target` is the text that repeats the left side. */
export function fromCompound(node: TSESTree.AssignmentExpression, target: string, source: Source): Edit[] {
  const { right } = node;
  const operator = node.operator.slice(0, -1) as Operator;
  const precedence = precedenceOf(right, source);
  const bindsLoosely =
    precedence <= precedenceOfOperator(operator) ||
    precedence === Precedence.As ||
    operandNeedsParentheses(precedence, operator, 'right');
  const edit = replaceApart(operatorTokenOf(node, source), `= ${target} ${operator}`, source);
  if (!bindsLoosely || isParenthesized(right, source)) return [edit];
  return [edit, { range: right.range, text: `(${source.textOf(right)})` }];
}

/** Whether a comment lies between the start of the assignment and the end of the token. */
export function hasCommentUpTo(token: TSESTree.Token, node: TSESTree.Node, source: Source): boolean {
  return source.commentsIn([node.range[0], token.range[1]]).length > 0;
}
