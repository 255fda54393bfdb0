import { defineRule } from 'tslint-ng';
import { reportReassignments } from './shared/reassignments.ts';

export default defineRule({
  name: 'no-ex-assign',
  summary: 'Finds assignments to a `catch` parameter.',
  why: 'The parameter is the only way to reach what was thrown, so overwriting it loses the error and its stack.',
  examples: {
    bad: ['try {\n  save();\n} catch (error) {\n  error = describe(error);\n}'],
    good: ['try {\n  save();\n} catch (error) {\n  const text = describe(error);\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    reassigned: 'This overwrites `{{name}}`, so what was caught is lost. Use a new variable.',
    declared: '`{{name}}` is declared here.',
  },
  visit: (context) => ({
    CatchClause(node) {
      if (node.param) reportReassignments(node, 'CatchClause', context);
    },
  }),
});
