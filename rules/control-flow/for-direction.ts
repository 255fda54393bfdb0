import { defineRule, type Scopes, type TSESTree } from 'tslint-ng';
import { getStaticValue } from 'tslint-ng/ast';
import { loopHeadRange } from '../shared/edits/ranges.ts';

type Change = TSESTree.AssignmentExpression | TSESTree.UpdateExpression;

/** The way in which the left operand has to move to end the loop. */
const NEEDED_DIRECTIONS: Readonly<Record<string, number>> = { '<': 1, '<=': 1, '>': -1, '>=': -1 };
const DIRECTIONS: Readonly<Record<string, number>> = { '++': 1, '+=': 1, '--': -1, '-=': -1 };

function changesOf(name: string, update: TSESTree.Expression): Change[] {
  if (update.type === 'SequenceExpression') return update.expressions.flatMap((part) => changesOf(name, part));
  if (update.type !== 'UpdateExpression' && update.type !== 'AssignmentExpression') return [];
  const target = update.type === 'UpdateExpression' ? update.argument : update.left;
  return target.type === 'Identifier' && target.name === name ? [update] : [];
}

/** 1 or -1 where the direction is known. */
function directionOf(change: Change, scopes: Scopes): number {
  const direction = DIRECTIONS[change.operator];
  if (!direction || change.type === 'UpdateExpression') return direction ?? 0;
  const step = getStaticValue(change.right, scopes)?.value;
  const isNumeric = typeof step === 'number' || typeof step === 'bigint' || typeof step === 'boolean';
  return isNumeric ? direction * Math.sign(Number(step)) : 0;
}

export default defineRule({
  name: 'for-direction',
  summary: 'Finds `for` loops whose counter moves away from its limit.',
  why: 'Such a loop either never starts or never ends.',
  examples: {
    bad: ['for (let row = last; row >= 0; row++) draw(row);'],
    good: ['for (let row = last; row >= 0; row--) draw(row);'],
  },
  presets: { 'js-recommended': true },
  messages: {
    wrongWay: '`{{name}}` moves away from its limit, so it cannot end the loop. Reverse the update or the test.',
  },
  visit: ({ source, scopes, report }) => ({
    ForStatement(node) {
      const { test, update } = node;
      if (!update || test?.type !== 'BinaryExpression') return;
      const needed = NEEDED_DIRECTIONS[test.operator];
      if (!needed) return;
      for (const counter of [test.left, test.right]) {
        if (counter.type !== 'Identifier') continue;
        const [change, another] = changesOf(counter.name, update);
        if (!change || another || directionOf(change, scopes) !== (counter === test.left ? -needed : needed)) continue;
        report({ range: loopHeadRange(node, source), messageId: 'wrongWay', data: { name: counter.name } });
      }
    },
  }),
});
