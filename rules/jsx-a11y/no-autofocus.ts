import { defineRule, option } from 'tslint-ng';
import { findAttribute } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { ignoreNonDomOption } from './shared/options.ts';
import { isHtml } from './shared/roles.ts';

export default defineRule({
  name: 'jsx-a11y/no-autofocus',
  summary: 'Finds the `autoFocus` prop.',
  why: 'It drops people who use a screen reader into the middle of the page, past everything that explains it.',
  examples: {
    bad: [jsx('<input autoFocus />;')],
    good: [jsx('<input />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [option.object({ ignoreNonDOM: ignoreNonDomOption })],
  messages: { autoFocus: '`autoFocus` moves the focus without being asked. Remove it.' },
  visit: ({ settings, options: [{ ignoreNonDOM }], report }) =>
    onElement(settings, (element) => {
      const node = findAttribute(element.node, 'autoFocus');
      if (node && (!ignoreNonDOM || isHtml(element))) report({ node, messageId: 'autoFocus' });
    }),
});
