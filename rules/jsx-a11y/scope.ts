import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { isHtml } from './shared/roles.ts';

export default defineRule({
  name: 'jsx-a11y/scope',
  summary: 'Finds the `scope` attribute on elements other than `th`.',
  why: 'It says which cells a header is for, and has no effect anywhere else.',
  examples: {
    bad: [jsx('<td scope="row" />;')],
    good: [jsx('<th scope="row" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { misplaced: '`scope` has no effect on `<{{tag}}>`. Use a `<th>`, or remove it.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      const node = element.attribute('scope');
      if (node && element.tag !== 'th' && isHtml(element))
        report({ node, messageId: 'misplaced', data: { tag: element.tag } });
    }),
});
