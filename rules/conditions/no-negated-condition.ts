import { defineRule, type NodeOf } from 'tslint-ng';
import { isNegation } from './shared/boolean-context.ts';
import { isEquality, isInequality } from './shared/nullish-comparison.ts';

export default defineRule({
  name: 'no-negated-condition',
  summary: 'Finds a negated condition that has both branches.',
  why: 'The second branch then runs when the condition is "not not" true. With the branches swapped, the negation is not needed.',
  examples: {
    bad: ['if (!ready) wait();\nelse start();'],
    good: ['if (ready) start();\nelse wait();', 'if (!ready) wait();'],
  },
  messages: { negated: 'This negated condition has both branches. Remove the negation, and swap them.' },
  visit: ({ report }) => ({
    'ConditionalExpression, IfStatement'(node: NodeOf<'ConditionalExpression' | 'IfStatement'>) {
      const { test, alternate } = node;
      if (!alternate || alternate.type === 'IfStatement') return;
      if (isNegation(test) || (isEquality(test) && isInequality(test))) report({ node, messageId: 'negated' });
    },
  }),
});
