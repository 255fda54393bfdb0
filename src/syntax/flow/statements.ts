import type { TSESTree } from '@typescript-eslint/types';
import type { Builder, JumpTargets } from './builder.ts';
import type { Target } from './cursor.ts';
import { layChoice, layCondition } from './expressions.ts';
import { OpenSegment } from './segment.ts';
import { isEndless, type TestedLoop } from './shortcuts.ts';
import { layTry } from './try.ts';

type EachLoop = TSESTree.ForInStatement | TSESTree.ForOfStatement;

/** Lays out the inside of a statement that does not just run its children in order. `false` for any other node. */
export function layStatement(builder: Builder, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'BreakStatement':
    case 'ContinueStatement':
      layJump(builder, node.label, builder.jumpTargets[node.type].get(node.label?.name ?? ''));
      break;
    case 'ReturnStatement':
      layJump(builder, node.argument, builder.returned);
      break;
    case 'ThrowStatement':
      layJump(builder, node.argument, builder.handler);
      break;
    case 'IfStatement':
      layChoice(builder, node);
      break;
    case 'LabeledStatement':
      layLabel(builder, node);
      break;
    case 'SwitchStatement':
      laySwitch(builder, node);
      break;
    case 'TryStatement':
      layTry(builder, node);
      break;
    case 'DoWhileStatement':
      layDoWhile(builder, node);
      break;
    case 'ForStatement':
    case 'WhileStatement':
      layForOrWhile(builder, node);
      break;
    case 'ForInStatement':
    case 'ForOfStatement':
      layForEach(builder, node);
      break;
    default:
      return false;
  }
  return true;
}

/** The parser lets a `break` without a target through. */
function layJump(builder: Builder, operand: TSESTree.Node | null, target: Target | undefined): void {
  builder.visit(operand);
  if (target) builder.mayJumpTo(target);
  builder.stop();
}

function layLabel(builder: Builder, { label, body }: TSESTree.LabeledStatement): void {
  const after = builder.newTarget();
  builder.visit(label);
  const restore = bind(builder, 'BreakStatement', [label.name], after);
  builder.visit(body);
  restore();
  builder.advance(after.segment);
}

/** All tests come first, since `default` is taken only after the last, wherever it stands. */
function laySwitch(builder: Builder, { discriminant, cases }: TSESTree.SwitchStatement): void {
  const after = builder.newTarget();
  const clauses = cases.map((node) => ({ node, body: new OpenSegment() }));
  builder.visit(discriminant);
  for (const { node, body } of clauses) {
    if (!node.test) continue;
    builder.advance();
    builder.enter(node);
    builder.visit(node.test);
    builder.current.leadTo(body);
  }
  builder.current.leadTo(clauses.find(({ node }) => !node.test)?.body ?? after.segment);

  const restore = bind(builder, 'BreakStatement', [''], after);
  for (const [index, { node, body }] of clauses.entries()) {
    if (index === 0) builder.startAt(body);
    else builder.advance(body);
    if (!node.test) builder.enter(node);
    builder.visitAll(node.consequent);
    builder.leave(node);
  }
  restore();
  builder.advance(after.segment);
}

function layDoWhile(builder: Builder, loop: TSESTree.DoWhileStatement): void {
  const after = builder.newTarget();
  const body = builder.advance();
  layLoopBody(builder, loop, after);
  layLoopTest(builder, loop, body, after);
  builder.startAt(after.segment);
}

function layForOrWhile(builder: Builder, loop: TSESTree.ForStatement | TSESTree.WhileStatement): void {
  const after = builder.newTarget();
  const body = new OpenSegment();
  if (loop.type === 'ForStatement') builder.visit(loop.init);
  const head = builder.advance();
  layLoopTest(builder, loop, body, after);
  builder.startAt(body);
  layLoopBody(builder, loop, after);
  if (loop.type === 'ForStatement') builder.visit(loop.update);
  builder.current.leadTo(head);
  builder.startAt(after.segment);
}

function layForEach(builder: Builder, loop: EachLoop): void {
  const after = builder.newTarget();
  builder.visit(loop.right);
  const head = builder.advance();
  builder.forkToHandler();
  builder.current.leadTo(after.segment);
  builder.advance();
  builder.visit(loop.left);
  layLoopBody(builder, loop, after);
  builder.current.leadTo(head);
  builder.startAt(after.segment);
}

function layLoopTest(builder: Builder, loop: TestedLoop, body: OpenSegment, after: Target): void {
  if (isEndless(loop)) {
    builder.visit(loop.test);
    builder.current.leadTo(body);
  } else {
    layCondition(builder, loop.test!, { truthy: body, falsy: after.segment });
  }
}

/** Ends in the segment that `continue` leads to. */
function layLoopBody(builder: Builder, loop: EachLoop | TestedLoop, after: Target): void {
  const again = builder.newTarget();
  const labels = [''];
  for (let { parent } = loop; parent.type === 'LabeledStatement'; { parent } = parent) labels.push(parent.label.name);
  const restoreBreak = bind(builder, 'BreakStatement', [''], after);
  const restoreContinue = bind(builder, 'ContinueStatement', labels, again);
  builder.visit(loop.body);
  restoreBreak();
  restoreContinue();
  builder.advance(again.segment);
}

/** Points labels at a target until the returned function is called. */
function bind(builder: Builder, jump: keyof JumpTargets, labels: readonly string[], target: Target): () => void {
  const targets = builder.jumpTargets[jump];
  const outer = labels.map((label) => targets.get(label));
  for (const label of labels) targets.set(label, target);
  return () => labels.forEach((label, index) => targets.set(label, outer[index]));
}
