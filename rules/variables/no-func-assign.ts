import { defineRule } from 'tslint-ng';
import { reportReassignments } from './shared/reassignments.ts';

export default defineRule({
  name: 'no-func-assign',
  summary: 'Finds assignments to the name of a function.',
  why: 'After the assignment, a call no longer runs the code that is declared under that name. Use a variable for a function that changes.',
  examples: {
    bad: ['function load() {}\nload = memoize(load);'],
    good: ['function load() {}\nconst loadOnce = memoize(load);'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    reassigned: '`{{name}}` is a function. Give the new value a name of its own.',
    declared: '`{{name}}` is declared here.',
  },
  visit: (context) => ({
    FunctionDeclaration: (node) => reportReassignments(node, 'FunctionName', context),
    FunctionExpression(node) {
      if (node.id) reportReassignments(node, 'FunctionName', context);
    },
  }),
});
