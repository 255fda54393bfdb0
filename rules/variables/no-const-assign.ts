import { defineRule } from 'tslint-ng';
import { reportReassignments } from './shared/reassignments.ts';

export default defineRule({
  name: 'no-const-assign',
  summary: 'Finds assignments to `const`, `using` and `await using` variables.',
  why: 'Such an assignment throws a `TypeError` when it runs. A variable that changes needs `let`.',
  examples: { bad: ['const retries = 0;\nretries += 1;'], good: ['let retries = 0;\nretries += 1;'] },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    reassigned: '`{{name}}` is a constant, so this assignment throws. Declare it with `let`, or use a new variable.',
    declared: '`{{name}}` is declared here.',
  },
  visit: (context) => ({
    VariableDeclaration(node) {
      if (node.kind !== 'let' && node.kind !== 'var') reportReassignments(node, 'Variable', context);
    },
  }),
});
