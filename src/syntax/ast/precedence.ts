import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../source.ts';

/** How tightly an expression holds together, loosest first. Only the order of the numbers is promised. */
export const Precedence = {
  Sequence: 0,
  /** Also arrow functions and `yield`. */
  Assignment: 1,
  Conditional: 2,
  Coalesce: 3,
  LogicalOr: 4,
  LogicalAnd: 5,
  BitwiseOr: 6,
  BitwiseXor: 7,
  BitwiseAnd: 8,
  Equality: 9,
  /** `as` and `satisfies`. Below `Relational`, since the `<` of `a as T < b` would open type arguments. */
  As: 10,
  Relational: 11,
  Shift: 12,
  Additive: 13,
  Multiplicative: 14,
  Exponent: 15,
  /** Also `await` and `<T>x`. */
  Unary: 16,
  /** Also JSX, which TypeScript does not let a `.` follow. */
  Update: 17,
  /** `new A` and `f<T>`, which a following `(` would become part of. */
  BareNew: 18,
  /** Accesses and calls with a `?.` among them, which would also skip whatever is appended. */
  OptionalChain: 19,
  /** Accesses with a call among them, such as `f().a`. The level that the object of `.a` or a callee needs. */
  Call: 20,
  /** Accesses with no call among them, and `new A()`. The level that the callee of `new` needs. */
  Member: 21,
  Primary: 22,
} as const;
export type Precedence = (typeof Precedence)[keyof typeof Precedence];

/** How tightly a type holds together, loosest first. */
export const TypePrecedence = {
  /** Also function and constructor types and `infer T extends U`: all reach as far right as they can. */
  Conditional: 0,
  Union: 1,
  Intersection: 2,
  /** `keyof`, `readonly`, `unique`, `infer` and `typeof`. */
  Operator: 3,
  /** `T[]` and `T[K]`. */
  Postfix: 4,
  Primary: 5,
} as const;
export type TypePrecedence = (typeof TypePrecedence)[keyof typeof TypePrecedence];

export type InfixOperator = TSESTree.BinaryExpression['operator'] | TSESTree.LogicalExpression['operator'];

const INFIX_PRECEDENCE: Record<InfixOperator, Precedence> = {
  '??': Precedence.Coalesce,
  '||': Precedence.LogicalOr,
  '&&': Precedence.LogicalAnd,
  '|': Precedence.BitwiseOr,
  '^': Precedence.BitwiseXor,
  '&': Precedence.BitwiseAnd,
  '==': Precedence.Equality,
  '!=': Precedence.Equality,
  '===': Precedence.Equality,
  '!==': Precedence.Equality,
  '<': Precedence.Relational,
  '<=': Precedence.Relational,
  '>': Precedence.Relational,
  '>=': Precedence.Relational,
  in: Precedence.Relational,
  instanceof: Precedence.Relational,
  '<<': Precedence.Shift,
  '>>': Precedence.Shift,
  '>>>': Precedence.Shift,
  '+': Precedence.Additive,
  '-': Precedence.Additive,
  '*': Precedence.Multiplicative,
  '/': Precedence.Multiplicative,
  '%': Precedence.Multiplicative,
  '**': Precedence.Exponent,
};

/** The precedence of a binary or logical operator. */
export function precedenceOfOperator(operator: InfixOperator): Precedence {
  return INFIX_PRECEDENCE[operator];
}

/** The precedence of the node's own text, whatever parentheses stand around it. */
export function precedenceOf(node: TSESTree.Node, source: Source): Precedence {
  switch (node.type) {
    case 'SequenceExpression':
      return Precedence.Sequence;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return Precedence.Assignment;
    case 'ConditionalExpression':
      return Precedence.Conditional;
    case 'BinaryExpression':
      return precedenceOfBinary(node);
    case 'LogicalExpression':
      return INFIX_PRECEDENCE[node.operator];
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return Precedence.As;
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return Precedence.Unary;
    case 'UpdateExpression':
    case 'JSXElement':
    case 'JSXFragment':
      return Precedence.Update;
    case 'TSInstantiationExpression':
      return Precedence.BareNew;
    case 'NewExpression':
      return hasArgumentList(node, source) ? Precedence.Member : Precedence.BareNew;
    case 'ChainExpression':
      return Precedence.OptionalChain;
    case 'CallExpression':
    case 'ImportExpression':
    case 'MemberExpression':
    case 'TaggedTemplateExpression':
    case 'TSNonNullExpression':
      return precedenceOfAccesses(node, source);
    default:
      return Precedence.Primary;
  }
}

export function typePrecedenceOf(node: TSESTree.Node): TypePrecedence {
  switch (node.type) {
    case 'TSConditionalType':
    case 'TSConstructorType':
    case 'TSFunctionType':
      return TypePrecedence.Conditional;
    case 'TSUnionType':
      return TypePrecedence.Union;
    case 'TSIntersectionType':
      return TypePrecedence.Intersection;
    case 'TSInferType':
      return node.typeParameter.constraint ? TypePrecedence.Conditional : TypePrecedence.Operator;
    case 'TSTypeOperator':
    case 'TSTypeQuery':
      return TypePrecedence.Operator;
    case 'TSArrayType':
    case 'TSIndexedAccessType':
      return TypePrecedence.Postfix;
    default:
      return TypePrecedence.Primary;
  }
}

/** Tells `new A()` from `new A` and `new (A)`. */
export function hasArgumentList(node: TSESTree.NewExpression, source: Source): boolean {
  return node.range[1] > (node.typeArguments?.range ?? source.outerRange(node.callee))[1];
}

/** TypeScript reads `a as T * b` as a product, which holds together no better than its `as`. */
function precedenceOfBinary(node: TSESTree.BinaryExpression): Precedence {
  const own = INFIX_PRECEDENCE[node.operator];
  // The starts differ once a left operand is in parentheses.
  for (let { left } = node; own > Precedence.As && left.range[0] === node.range[0]; { left } = left) {
    if (left.type === 'TSAsExpression' || left.type === 'TSSatisfiesExpression') return Precedence.As;
    if (left.type !== 'BinaryExpression') break;
  }
  return own;
}

function precedenceOfAccesses(node: TSESTree.Node, source: Source): Precedence {
  let precedence: Precedence = Precedence.Member;
  for (let link: TSESTree.Node | undefined = node; link; link = receiverOf(link)) {
    if (link !== node && source.parenthesesOf(link).length > 0) break;
    if (link.type === 'ChainExpression' || ('optional' in link && link.optional)) return Precedence.OptionalChain;
    if (link.type === 'CallExpression' || link.type === 'ImportExpression') precedence = Precedence.Call;
  }
  return precedence;
}

function receiverOf(node: TSESTree.Node): TSESTree.Node | undefined {
  switch (node.type) {
    case 'CallExpression':
      return node.callee;
    case 'MemberExpression':
      return node.object;
    case 'TaggedTemplateExpression':
      return node.tag;
    case 'TSNonNullExpression':
      return node.expression;
    default:
      return undefined;
  }
}
