import { defineRule, type TSESTree } from 'tslint-ng';
import { functionHeadRange } from 'tslint-ng/ast';
import { repeatedParametersOf } from './shared/parameters.ts';

export default defineRule({
  name: 'no-dupe-args',
  summary: 'Finds functions with two parameters of the same name.',
  why: 'Sloppy mode allows this, but the later parameter hides the earlier one.',
  examples: {
    bad: [{ code: 'function move(x, x) {}', filename: 'move.cjs' }],
    good: ['function move(x, y) {}'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    repeated: 'More than one parameter is named `{{name}}`, so only the last can be read. Rename the others.',
  },
  visit: ({ source, scopes, report }) => ({
    'FunctionDeclaration, FunctionExpression'(node: TSESTree.FunctionDeclaration | TSESTree.FunctionExpression) {
      for (const name of repeatedParametersOf(node, scopes)) {
        const [, start] = functionHeadRange(node, source);
        const [, end] = source.tokenAfter(node.params.at(-1)!, ')').range;
        report({ range: [start, end], messageId: 'repeated', data: { name } });
      }
    },
  }),
});
