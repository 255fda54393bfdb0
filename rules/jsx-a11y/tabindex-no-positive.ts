import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { tabIndexesOf } from './shared/focus.ts';

export default defineRule({
  name: 'jsx-a11y/tabindex-no-positive',
  summary: 'Finds a `tabIndex` above zero.',
  why: 'It puts the element before all others on the page, so the focus no longer moves in the order in which people read.',
  examples: {
    bad: [jsx('<input tabIndex={2} />;')],
    good: [jsx('<div role="button" tabIndex={0} />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: {
    positive:
      'This `tabIndex` takes the element out of the order of the page. Use `0`, and order the elements themselves.',
  },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (tabIndexesOf(element).some((index) => index > 0))
        report({ node: element.attribute('tabIndex')!, messageId: 'positive' });
    }),
});
