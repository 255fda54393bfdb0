import { defineRule, option } from 'tslint-ng';
import { climber, isFunction, isParenthesized } from 'tslint-ng/ast';
import { isTest } from './shared/boolean-context.ts';

const enclosingTest = climber((node) => !isTest(node) && !isFunction(node));

export default defineRule({
  name: 'no-cond-assign',
  summary: 'Finds assignments used as the test of an `if`, a loop or a `?:`.',
  why: '`if (role = admin)` is one keystroke from a comparison, and overwrites the variable instead. Where the assignment is meant, an extra pair of parentheses says so.',
  examples: {
    bad: ['if (role = admin) unlock();', { code: 'while ((line = read())) print(line);', options: ['always'] }],
    good: ['if (role === admin) unlock();', 'while ((line = read())) print(line);'],
  },
  presets: { 'js-recommended': true },
  options: [
    option
      .choice(['except-parens', 'always'])
      .default('except-parens')
      .describe("`'always'` also reports an assignment in extra parentheses, or anywhere inside the test."),
  ],
  messages: {
    asTest: 'This test assigns. Use `===` to compare, or add parentheses if the assignment is meant.',
    inTest: 'This assignment is hidden in a test. Use `===` to compare, or move it out.',
  },
  visit: ({ source, report, options: [mode] }) => ({
    AssignmentExpression(node) {
      if (mode === 'always') {
        const test = enclosingTest(node);
        if (isTest(test) && !isFunction(test)) report({ node, messageId: 'inTest' });
        return;
      }
      // Before a `?`, the first pair of parentheses is needed anyway.
      const pairs = node.parent.type === 'ConditionalExpression' ? 2 : 1;
      if (isTest(node) && !isParenthesized(pairs, node, source)) report({ node, messageId: 'asTest' });
    },
  }),
});
