import { defineRule } from 'tslint-ng';
import { reportReassignments } from './shared/reassignments.ts';

export default defineRule({
  name: 'no-class-assign',
  summary: 'Finds assignments to the name of a class.',
  why: 'Outside the class, the assignment makes the name mean something else for all later code. Inside the class, it throws.',
  examples: {
    bad: ['class Store {}\nStore = withLogging(Store);'],
    good: ['class Store {}\nconst LoggingStore = withLogging(Store);'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    reassigned: '`{{name}}` is a class. Give the new value a name of its own.',
    declared: '`{{name}}` is declared here.',
  },
  visit: (context) => ({
    ClassDeclaration: (node) => reportReassignments(node, 'ClassName', context),
    ClassExpression(node) {
      if (node.id) reportReassignments(node, 'ClassName', context);
    },
  }),
});
