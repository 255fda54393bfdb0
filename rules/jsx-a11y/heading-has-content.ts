import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { hasContent, isHidden } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { names } from './shared/options.ts';

export default defineRule({
  name: 'jsx-a11y/heading-has-content',
  summary: 'Finds headings that have nothing for a screen reader to read.',
  why: 'People move through a page by its headings, and an empty one is a stop that tells them nothing.',
  examples: {
    bad: [jsx('<h2 />;')],
    good: [jsx('<h2>Orders</h2>;')],
  },
  presets: { 'jsx-a11y': true },
  options: [option.object({ components: names('Components to check as headings.') })],
  messages: { empty: 'This heading has nothing that a screen reader can read. Give it text.' },
  visit: ({ settings, options: [{ components }], report }) =>
    onElement(settings, (element) => {
      if (!/^h[1-6]$/.test(element.tag) && !components.includes(element.tag)) return;
      if (!hasContent(element) && !isHidden(element)) report({ node: element.node, messageId: 'empty' });
    }),
});
