import { defineRule } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-label-var',
  summary: 'Finds labels that have the name of a variable in scope.',
  why: 'A label and a variable have nothing to do with each other, but with one name `break rows` looks as if it used the variable.',
  examples: {
    bad: ['const rows = load();\nrows: for (const row of rows) scan(row);'],
    good: ['const rows = load();\neachRow: for (const row of rows) scan(row);'],
  },
  messages: { taken: '`{{name}}` is also a variable here. Rename the label.' },
  visit: ({ scopes, report }) => ({
    LabeledStatement(node) {
      const { name } = node.label;
      const isVariable = findVariable(scopes.of(node), name)?.isValueVariable ?? scopes.knownGlobal(name)?.isValue;
      if (isVariable) report({ node, messageId: 'taken', data: { name } });
    },
  }),
});
