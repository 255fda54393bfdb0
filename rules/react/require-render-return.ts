import { defineRule } from 'tslint-ng';
import { isFunction, returnStatementsOf } from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { onComponentMembers } from './shared/class-components.ts';

export default defineRule({
  name: 'react/require-render-return',
  summary: "Finds a component's `render` method that has no `return`.",
  why: 'The component shows nothing, and before version 18 React throws.',
  examples: {
    bad: [jsx('class Logo extends React.Component {\n  render() {\n    <svg />;\n  }\n}')],
    good: [jsx('class Logo extends React.Component {\n  render() {\n    return <svg />;\n  }\n}')],
  },
  presets: { react: true },
  messages: { noReturn: '`render` returns nothing. Return an element, or `null`.' },
  visit: (context) =>
    onComponentMembers(context, ({ name, node }) => {
      const fn = node.value;
      if (name !== 'render' || !isFunction(fn) || fn.body.type !== 'BlockStatement') return;
      if (returnStatementsOf(fn).length === 0 && context.flow.canComplete(fn.body))
        context.report({ node, messageId: 'noReturn' });
    }),
});
