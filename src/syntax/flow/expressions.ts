import type { TSESTree } from '@typescript-eslint/types';
import type { Builder } from './builder.ts';
import { OpenSegment } from './segment.ts';

/** Where a condition leads. */
interface Outcomes {
  readonly truthy: OpenSegment;
  readonly falsy: OpenSegment;
}

const LOGICAL_ASSIGNMENTS = new Set(['&&=', '||=', '??=']);

/** Lays out the inside of a node that does not just run its children in order. `false` for any other node. */
export function layExpression(builder: Builder, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'StaticBlock':
      return true;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      builder.visitChildren(node, 'value');
      return true;
    case 'AssignmentExpression':
      if (LOGICAL_ASSIGNMENTS.has(node.operator)) {
        builder.visit(node.left);
        layOptional(builder, node.right);
        return true;
      }
      return layDestructuring(builder, node.left, node.right);
    case 'VariableDeclarator':
      return layDestructuring(builder, node.id, node.init);
    case 'AssignmentPattern':
      layOptional(builder, node.right);
      builder.visitChildren(node, 'right');
      return true;
    case 'LogicalExpression': {
      const after = new OpenSegment();
      layLogical(builder, node, { truthy: after, falsy: after });
      builder.startAt(after);
      return true;
    }
    case 'ConditionalExpression':
      layChoice(builder, node);
      return true;
    case 'ChainExpression': {
      const outerEnd = builder.chainEnd;
      builder.chainEnd = new OpenSegment();
      builder.visit(node.expression);
      builder.advance(builder.chainEnd);
      builder.chainEnd = outerEnd;
      return true;
    }
    case 'CallExpression':
      if (node.optional) layOptionalLink(builder, node.callee, 'callee');
      return node.optional;
    case 'MemberExpression':
      if (node.optional) layOptionalLink(builder, node.object, 'object');
      return node.optional;
    case 'YieldExpression':
      builder.visit(node.argument);
      // The consumer may end a paused generator, which runs its `finally` blocks but no `catch`.
      if (builder.finalizers.length > 0) builder.mayJumpTo(builder.returned);
      return true;
    default:
      return false;
  }
}

export function layChoice(builder: Builder, node: TSESTree.ConditionalExpression | TSESTree.IfStatement): void {
  const after = new OpenSegment();
  const outcomes = { truthy: new OpenSegment(), falsy: node.alternate ? new OpenSegment() : after };
  layCondition(builder, node.test, outcomes);
  builder.startAt(outcomes.truthy);
  builder.visit(node.consequent);
  if (node.alternate) {
    builder.current.leadTo(after);
    builder.startAt(outcomes.falsy);
    builder.visit(node.alternate);
  }
  builder.advance(after);
}

/** The caller starts the next segment. Each operand leads straight to its outcome: `a && b` is true only after `b`. */
export function layCondition(builder: Builder, test: TSESTree.Expression, outcomes: Outcomes): void {
  if (test.type === 'LogicalExpression') {
    builder.enter(test);
    layLogical(builder, test, outcomes);
    builder.leave(test);
    return;
  }
  builder.visit(test);
  builder.current.leadTo(outcomes.truthy);
  builder.current.leadTo(outcomes.falsy);
}

function layLogical(builder: Builder, node: TSESTree.LogicalExpression, outcomes: Outcomes): void {
  const right = new OpenSegment();
  if (node.operator === '&&') layCondition(builder, node.left, { truthy: right, falsy: outcomes.falsy });
  else if (node.operator === '||') layCondition(builder, node.left, { truthy: outcomes.truthy, falsy: right });
  else {
    builder.visit(node.left);
    for (const target of [right, outcomes.truthy, outcomes.falsy]) builder.current.leadTo(target);
  }
  builder.startAt(right);
  layCondition(builder, node.right, outcomes);
}

function layOptional(builder: Builder, node: TSESTree.Node): void {
  const skipping = builder.current;
  builder.advance();
  builder.visit(node);
  skipping.leadTo(builder.advance());
}

function layOptionalLink(builder: Builder, base: TSESTree.Expression, baseKey: string): void {
  builder.visit(base);
  if (builder.chainEnd) builder.current.leadTo(builder.chainEnd);
  builder.advance();
  builder.visitChildren(base.parent, baseKey);
}

function layDestructuring(builder: Builder, target: TSESTree.Node, value: TSESTree.Expression | null): boolean {
  if (target.type !== 'ArrayPattern' && target.type !== 'ObjectPattern') return false;
  builder.visit(value);
  builder.visit(target);
  return true;
}
