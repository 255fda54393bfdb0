import { defineRule, option, type TSESTree } from 'tslint-ng';
import { functionHeadRange, returnStatementsOf } from 'tslint-ng/ast';
import { accessorFunctionOf } from './shared/accessor-functions.ts';

export default defineRule({
  name: 'getter-return',
  summary: 'Finds getters that can end without returning a value.',
  why: 'Reading the property then gives `undefined`, which is rarely meant. The `get` of a property descriptor counts as a getter.',
  examples: {
    bad: ['const cart = {\n  get total() {\n    sum(this.items);\n  },\n};'],
    good: ['const cart = {\n  get total() {\n    return sum(this.items);\n  },\n};'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  options: [option.object({ allowImplicit: option.boolean().default(false).describe('Allow a bare `return`.') })],
  messages: {
    missingReturn: 'This getter can end without a `return`. Return a value on every path.',
    missingValue: 'This `return` makes the getter give `undefined`. Return a value.',
  },
  visit: ({ source, scopes, flow, options: [{ allowImplicit }], report }) => ({
    'MethodDefinition, Property'(member: TSESTree.MethodDefinition | TSESTree.Property) {
      const getter = accessorFunctionOf(member, 'get', scopes);
      if (getter?.body.type !== 'BlockStatement') return;
      if (flow.canComplete(getter.body)) {
        report({ range: functionHeadRange(getter, source, { includeDecorators: true }), messageId: 'missingReturn' });
      }
      if (allowImplicit) return;
      for (const node of returnStatementsOf(getter)) if (!node.argument) report({ node, messageId: 'missingValue' });
    },
  }),
});
