import { child, kindOf, Slot, textOf, variantOf } from '../protocol/table-reader.ts';
import { memberName } from './names.ts';
import { convert, decline, node, required, type Converter, type Converters, type Node } from './nodes.ts';
import { simpleTarget, target } from './patterns.ts';

const PREFIXES = ['+', '-', '~', '!', '++', '--'];
const POSTFIXES = ['++', '--'];

const BINARY = new Map<string, { operator: string; type: Node['type'] }>();
for (const [type, operators] of [
  ['LogicalExpression', '&& || ??'],
  ['AssignmentExpression', '= += -= *= **= /= %= <<= >>= >>>= &= |= ^= &&= ||= ??='],
  ['BinaryExpression', '== != === !== < <= > >= << >> >>> + - * ** / % & | ^ in instanceof'],
] as const) {
  for (const operator of operators.split(' ')) BINARY.set(operator, { operator, type });
}

function binary(at: number): Node {
  if (isComma(at)) return sequence(at);
  const { type, operator } = BINARY.get(textOf(child(at, Slot.operatorToken))) ?? decline();
  const left = leftOperand(child(at, Slot.left), type, operator);
  return node(at, { type, operator, left, right: required(at, Slot.right) });
}

function leftOperand(at: number, type: Node['type'], operator: string): Node {
  if (type === 'AssignmentExpression') return operator === '=' ? target(at) : simpleTarget(at);
  return operator === 'in' ? memberName(at) : convert(at);
}

function isComma(at: number): boolean {
  return kindOf(at) === 'BinaryExpression' && kindOf(child(at, Slot.operatorToken)) === 'CommaToken';
}

function sequence(at: number): Node {
  const expressions: Node[] = [];
  let left = at;
  for (; isComma(left); left = child(left, Slot.left)) expressions.push(required(left, Slot.right));
  expressions.push(convert(left));
  return node(at, { type: 'SequenceExpression', expressions: expressions.reverse() });
}

function unary(at: number, operator: string, prefix: boolean): Node {
  const operand = child(at, Slot.operand);
  return operator.length === 2
    ? node(at, { type: 'UpdateExpression', argument: simpleTarget(operand), operator, prefix })
    : node(at, { type: 'UnaryExpression', argument: convert(operand), operator, prefix });
}

function keyword(operator: string): Converter {
  return (at) => node(at, { type: 'UnaryExpression', argument: required(at, Slot.expression), operator, prefix: true });
}

export const OPERATORS: Converters = {
  BinaryExpression: binary,
  PrefixUnaryExpression: (at) => unary(at, PREFIXES[variantOf(at)]!, true),
  PostfixUnaryExpression: (at) => unary(at, POSTFIXES[variantOf(at)]!, false),
  DeleteExpression: keyword('delete'),
  TypeOfExpression: keyword('typeof'),
  VoidExpression: keyword('void'),
};
