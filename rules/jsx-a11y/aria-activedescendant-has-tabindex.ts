import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { hasTabIndex, tabIndexesOf } from './shared/focus.ts';
import { isHtml } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/aria-activedescendant-has-tabindex',
  summary: 'Finds elements with `aria-activedescendant` that cannot take the focus.',
  why: 'The attribute names the active item while the element itself has the focus, so it does nothing on one that never has it.',
  examples: {
    bad: [jsx('<div role="listbox" aria-activedescendant={id} />;')],
    good: [jsx('<div role="listbox" aria-activedescendant={id} tabIndex={0} />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { unfocusable: '`aria-activedescendant` works only on an element that has the focus. Add `tabIndex={0}`.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (!element.has('aria-activedescendant') || !isHtml(element)) return;
      const isFine = hasTabIndex(element)
        ? tabIndexesOf(element).every((index) => index >= -1)
        : natureOf(element) === 'interactive';
      if (!isFine) report({ node: element.node, messageId: 'unfocusable' });
    }),
});
