import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { hasAriaLabel, hasContent, hasTextIn } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { names } from './shared/options.ts';

export default defineRule({
  name: 'jsx-a11y/anchor-has-content',
  summary: 'Finds links that have nothing for a screen reader to read.',
  why: 'Such a link is announced by its address, or only as "link".',
  examples: {
    bad: [jsx('<a href="/cart" />;'), jsx('<a href="/cart"><Icon aria-hidden /></a>;')],
    good: [jsx('<a href="/cart">Cart</a>;'), jsx('<a href="/cart" aria-label="Cart"><Icon aria-hidden /></a>;')],
  },
  presets: { 'jsx-a11y': true },
  options: [option.object({ components: names('Components to check as links.') })],
  messages: { empty: 'This link has nothing that a screen reader can read. Give it text or an `aria-label`.' },
  visit: ({ settings, options: [{ components }], report }) =>
    onElement(settings, (element) => {
      if (element.tag !== 'a' && !components.includes(element.tag)) return;
      if (hasContent(element) || hasAriaLabel(element) || hasTextIn(element, 'title')) return;
      report({ node: element.node, messageId: 'empty' });
    }),
});
