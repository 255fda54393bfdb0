import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { ariaAttributesOf } from './shared/aria-attributes.ts';
import { onElement } from './shared/element.ts';
import { isReserved } from './shared/roles.ts';

export default defineRule({
  name: 'jsx-a11y/aria-unsupported-elements',
  summary: 'Finds roles and ARIA attributes on elements that take none, such as `meta` and `script`.',
  why: 'These elements are never shown, so the attribute has no effect. It was probably meant for another element.',
  examples: {
    bad: [jsx('<meta charSet="utf-8" aria-hidden />;')],
    good: [jsx('<meta charSet="utf-8" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { unsupported: '`<{{tag}}>` takes no `{{name}}`. Remove it.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (!isReserved(element)) return;
      const { node, tag } = element;
      const found = [...(element.has('role') ? ['role'] : []), ...ariaAttributesOf(element).map(({ name }) => name)];
      for (const name of found) report({ node, messageId: 'unsupported', data: { tag, name } });
    }),
});
