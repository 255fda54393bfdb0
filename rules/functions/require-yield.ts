import { defineRule, type TSESTree } from 'tslint-ng';
import { enclosingFunction, functionHeadRange } from 'tslint-ng/ast';

export default defineRule({
  name: 'require-yield',
  summary: 'Finds generators that never yield.',
  why: 'Calling a generator does not run its body, so a stray `*` makes a function seem to do nothing. An empty generator is allowed.',
  examples: {
    bad: ['function* rows() {\n  return table.rows;\n}'],
    good: ['function* rows() {\n  yield* table.rows;\n}'],
  },
  presets: { 'js-recommended': true },
  messages: { noYield: 'This generator never yields. Add a `yield`, or make it a plain function.' },
  visit({ source, report }) {
    const yielding = new Set<TSESTree.Node | undefined>();
    return {
      YieldExpression(node) {
        yielding.add(enclosingFunction(node));
      },
      'FunctionDeclaration, FunctionExpression:exit'(node: TSESTree.FunctionDeclaration | TSESTree.FunctionExpression) {
        if (!node.generator || node.body.body.length === 0 || yielding.has(node)) return;
        report({ range: functionHeadRange(node, source, { includeDecorators: true }), messageId: 'noYield' });
      },
    };
  },
});
