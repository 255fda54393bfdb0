import { defineRule, type TSESTree } from 'tslint-ng';
import { returnStatementsOf } from 'tslint-ng/ast';
import { accessorFunctionOf } from './shared/accessor-functions.ts';

export default defineRule({
  name: 'no-setter-return',
  summary: 'Finds setters that return a value.',
  why: 'An assignment gives the value that was assigned, whatever the setter returns. The `set` of a property descriptor counts as a setter.',
  examples: {
    bad: ['const lamp = {\n  set level(value) {\n    return dim(value);\n  },\n};'],
    good: ['const lamp = {\n  set level(value) {\n    dim(value);\n  },\n};'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: { ignored: 'What a setter returns is ignored. Return nothing.' },
  visit: ({ scopes, report }) => ({
    'MethodDefinition, Property'(member: TSESTree.MethodDefinition | TSESTree.Property) {
      const setter = accessorFunctionOf(member, 'set', scopes);
      if (!setter) return;
      if (setter.body.type !== 'BlockStatement') report({ node: setter.body, messageId: 'ignored' });
      for (const node of returnStatementsOf(setter)) if (node.argument) report({ node, messageId: 'ignored' });
    },
  }),
});
