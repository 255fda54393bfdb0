import { defineRule } from 'tslint-ng';
import { findAncestor, isNodeOfTypes } from 'tslint-ng/ast';
import { callOfMethod } from '../shared/syntax/method-calls.ts';

const isMember = isNodeOfTypes(['MethodDefinition', 'Property', 'PropertyDefinition']);

export default defineRule({
  name: 'react/no-is-mounted',
  summary: 'Finds calls of `this.isMounted`.',
  why: 'Class components do not have the method. Asking it also hides work that goes on after the component is gone.',
  examples: {
    bad: ['class Clock extends React.Component {\n  tick() {\n    if (this.isMounted()) this.forceUpdate();\n  }\n}'],
    good: ['class Clock extends React.Component {\n  componentWillUnmount() {\n    clearInterval(this.timer);\n  }\n}'],
  },
  presets: { react: true },
  messages: { found: '`isMounted` is deprecated. Stop the pending work in `componentWillUnmount`.' },
  visit: ({ report }) => ({
    CallExpression(node) {
      const isCalled = callOfMethod(node, ['isMounted'])?.receiver.type === 'ThisExpression';
      if (isCalled && findAncestor(node, isMember)) report({ node: node.callee, messageId: 'found' });
    },
  }),
});
