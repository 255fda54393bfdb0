import type { Edit, Range, Source, TSESTree } from 'tslint-ng';
import {
  contains,
  infixText,
  isClosingParenToken,
  isOpeningParenToken,
  operandText,
  Precedence,
  replaceApart,
  type ExpressionText,
} from 'tslint-ng/ast';
import { receiverOf, type AccessOrCall } from '../../shared/syntax/access-chains.ts';
import { isEquality } from '../shared/nullish-comparison.ts';
import { depthOf } from './operands.ts';
import type { Run } from './runs.ts';

/** From the run's first operand to its last, with the parentheses that touch them inside the chain. */
export function rangeOfRun({ guards, end }: Run, chain: TSESTree.Node, source: Source): Range {
  let [from] = guards[0]!.node.range;
  let [, to] = end.node.range;
  while (from > chain.range[0] && isOpeningParenToken(source.tokenBefore([from, from]))) {
    [from] = source.tokenBefore([from, from])!.range;
  }
  while (to < chain.range[1] && isClosingParenToken(source.tokenAfter([to, to]))) {
    [, to] = source.tokenAfter([to, to])!.range;
  }
  return [from, to];
}

export function rewrite(run: Run, range: Range, source: Source): Edit[] {
  const strays = strayParentheses(run, range, source).map((parenthesis) => replaceApart(parenthesis, '', source));
  return [replaceApart(range, checkText(run, source), source), ...strays];
}

/** The other halves of the pairs that the run cuts through, as in `a && (a.b && c)`. */
function strayParentheses({ guards, end }: Run, range: Range, source: Source): Range[] {
  const opened: number[] = [];
  let closed = 0;
  for (const token of source.tokensOf(range)) {
    if (isOpeningParenToken(token)) opened.push(token.range[0]);
    else if (isClosingParenToken(token) && opened.pop() === undefined) closed++;
  }
  return [
    ...pairsAround(guards[0]!.node, range, closed, source).map(([open]): Range => [open, open + 1]),
    ...pairsAround(end.node, range, opened.length, source).map(([, close]): Range => [close - 1, close]),
  ];
}

/** The innermost pairs of parentheses around an operand that reach out of the range. */
function pairsAround(operand: TSESTree.Node, range: Range, count: number, source: Source): Range[] {
  const pairs: Range[] = [];
  for (let node = operand; pairs.length < count; node = node.parent!) {
    pairs.push(...source.parenthesesOf(node).filter((pair) => !contains(range, pair)));
  }
  return pairs.slice(0, count);
}

/** The last operand, with the optional chain as its subject. */
function checkText(run: Run, source: Source): string {
  const { node, subject } = run.end;
  const rebuilt = (part: TSESTree.Node): TSESTree.Node | ExpressionText => {
    if (part === subject) return { text: chainText(run, source), precedence: Precedence.OptionalChain };
    if (part.type !== 'UnaryExpression' || part.argument !== subject) return part;
    return {
      text: `${part.operator === '!' ? '!' : 'typeof '}${chainText(run, source)}`,
      precedence: Precedence.Unary,
    };
  };
  if (isEquality(node)) return infixText(rebuilt(node.left), node.operator, rebuilt(node.right), source).text;
  return operandText(rebuilt(node), Precedence.Unary, source);
}

/** Each access is written as in the first operand that has it. */
function chainText({ guards, end }: Run, source: Source): string {
  let text = operandText(guards[0]!.path.root, Precedence.Call, source);
  let depth = 0;
  for (const step of [...guards, end]) {
    const isGuarded = step !== guards[0];
    step.path.accesses.slice(depth).forEach((access, index) => {
      if (isGuarded && index === 0) text += accessText(access, true, source);
      else
        text +=
          (receiverOf(access).type === 'TSNonNullExpression' ? '!' : '') + accessText(access, access.optional, source);
    });
    depth = depthOf(step);
  }
  return text;
}

export function accessText(access: AccessOrCall, isOptional: boolean, source: Source): string {
  const operator = isOptional ? '?.' : '';
  if (access.type === 'MemberExpression') {
    const key = source.textOf(access.property);
    return access.computed ? `${operator}[${key}]` : `${operator || '.'}${key}`;
  }
  const [start] = (access.typeArguments ?? source.tokenAfter(source.outerRange(access.callee), '(')).range;
  return operator + source.textOf([start, access.range[1]]);
}
