import { defineRule, option } from 'tslint-ng';
import { isLayoutText } from '../shared/jsx/children.ts';
import { elementNameOf, isHostElement } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';

export default defineRule({
  name: 'react/self-closing-comp',
  summary: 'Finds elements that have a closing tag but no children.',
  why: 'A tag that closes itself is shorter, and shows at once that nothing is in it.',
  examples: { bad: [jsx('<Spinner></Spinner>;')], good: [jsx('<Spinner />;')] },
  fixable: true,
  options: [
    option.object({
      component: option.boolean().default(true).describe('Checks components.'),
      html: option.boolean().default(true).describe('Checks HTML elements.'),
    }),
  ],
  messages: { empty: '`<{{name}}>` has no children. End the tag with `/>`.' },
  visit: ({ source, options: [{ component, html }], report }) => ({
    JSXElement({ openingElement: node, closingElement, children }) {
      if (!closingElement || !children.every(isLayoutText) || !(isHostElement(node) ? html : component)) return;
      const bracket = node.range[1] - 1;
      const end = /\s/.test(source.text[bracket - 1]!) ? '/>' : ' />';
      report({
        node,
        messageId: 'empty',
        data: { name: elementNameOf(node) },
        fix: (edit) => edit.replace([bracket, closingElement.range[1]], end),
      });
    },
  }),
});
