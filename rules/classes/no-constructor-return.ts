import { defineRule } from 'tslint-ng';
import { returnStatementsOf } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-constructor-return',
  summary: 'Finds constructors that return a value.',
  why: 'A returned object takes the place of the new instance, and any other value is ignored or throws. Either surprises the caller of `new`.',
  examples: {
    bad: ['class Pool {\n  constructor() {\n    return shared;\n  }\n}'],
    good: ['class Pool {\n  static get() {\n    return shared;\n  }\n}'],
  },
  messages: {
    returnsValue: 'Callers of `new` expect the new instance. Return this value from a static method instead.',
  },
  visit: ({ report }) => ({
    MethodDefinition({ kind, value }) {
      if (kind !== 'constructor' || value.type !== 'FunctionExpression') return;
      for (const node of returnStatementsOf(value)) if (node.argument) report({ node, messageId: 'returnsValue' });
    },
  }),
});
