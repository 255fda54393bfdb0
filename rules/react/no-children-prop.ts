import { defineRule, option } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { findProp, onElements } from './shared/elements.ts';

export default defineRule({
  name: 'react/no-children-prop',
  summary: 'Finds children that are passed as a prop.',
  why: 'Children between the tags show how the page nests, and they replace a `children` prop without a warning.',
  examples: { bad: [jsx('<Card children="Hello" />;')], good: [jsx('<Card>Hello</Card>;')] },
  presets: { react: true },
  options: [
    option.object({
      allowFunctions: option
        .boolean()
        .default(false)
        .describe('Demands the opposite for a function: that it is passed as the prop.'),
    }),
  ],
  messages: {
    asProp: 'Children are passed as a prop here. Put them between the tags, or after the props of `createElement`.',
    nestedFunction: 'A function is nested as the child here. Pass it as the `children` prop.',
  },
  visit(context) {
    const {
      report,
      options: [{ allowFunctions }],
    } = context;
    return onElements(context, (element) => {
      const { node, children } = element;
      const prop = findProp(element, 'children');
      if (prop && !(allowFunctions && isFunction(prop.value))) {
        report({ node: node.type === 'JSXElement' ? prop.node : node, messageId: 'asProp' });
      }
      if (allowFunctions && children.length === 1 && isFunction(children[0]))
        report({ node, messageId: 'nestedFunction' });
    });
  },
});
