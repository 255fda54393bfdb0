import { defineRule, type Span, type TSESTree } from 'tslint-ng';

export default defineRule({
  name: 'no-sparse-arrays',
  summary: 'Finds array literals with holes.',
  why: 'Two commas in a row leave a hole, which reads as `undefined` but which `map` and `forEach` skip. It is usually a typing mistake; if not, write `undefined`.',
  examples: { bad: ["const sizes = ['S', , 'L'];"], good: ["const sizes = ['S', 'L',];"] },
  presets: { 'js-recommended': true },
  messages: { hole: 'This comma leaves a hole in the array. Remove it, or put a value before it.' },
  visit: ({ source, report }) => ({
    ArrayExpression(node) {
      let previous: Span = [node.range[0], node.range[0] + 1];
      for (const element of node.elements.slice(0, node.elements.lastIndexOf(null) + 1)) {
        const comma: TSESTree.Token = source.tokenAfter(element ?? previous, ',');
        if (!element) report({ node: comma, messageId: 'hole' });
        previous = comma.range;
      }
    },
  }),
});
