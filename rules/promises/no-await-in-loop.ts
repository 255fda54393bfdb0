import { defineRule, type TSESTree } from 'tslint-ng';
import { climber, isFunction, isLoop } from 'tslint-ng/ast';

function repeats(loop: TSESTree.Node, part: TSESTree.Node): boolean {
  switch (loop.type) {
    case 'DoWhileStatement':
    case 'WhileStatement':
      return true;
    case 'ForStatement':
      return part !== loop.init;
    case 'ForInStatement':
    case 'ForOfStatement':
      return part === loop.body || isAwaitUsing(part);
    default:
      return false;
  }
}

function isAwaitUsing(node: TSESTree.Node): boolean {
  return node.type === 'VariableDeclaration' && node.kind === 'await using';
}

/** A `for await` loop waits on each turn by design. */
function isForAwait(node: TSESTree.Node): boolean {
  return node.type === 'ForOfStatement' && node.await;
}

/** Stops at the part of a loop that repeats, or else below the function or `for await` around the node. */
const climbToRepeatedPart = climber(
  (part) => !isFunction(part.parent) && !isForAwait(part.parent!) && !repeats(part.parent!, part),
);

function runsEachTurn(node: TSESTree.Node): boolean {
  const { parent } = climbToRepeatedPart(node);
  return isLoop(parent) && !isForAwait(parent);
}

export default defineRule({
  name: 'no-await-in-loop',
  summary: 'Finds `await` inside loops.',
  why: 'Each turn then waits for the one before. Where the turns are independent, start them all and await them together with `Promise.all`.',
  examples: {
    bad: ['for (const id of ids) users.push(await load(id));'],
    good: ['const users = await Promise.all(ids.map((id) => load(id)));'],
  },
  messages: {
    serial: 'This makes each turn of the loop wait for the one before. Start the work first, then use `Promise.all`.',
  },
  visit: ({ report }) => ({
    'AwaitExpression, ForOfStatement, VariableDeclaration'(node: TSESTree.Node) {
      const waits = node.type === 'AwaitExpression' || isForAwait(node) || isAwaitUsing(node);
      if (waits && runsEachTurn(node)) report({ node, messageId: 'serial' });
    },
  }),
});
