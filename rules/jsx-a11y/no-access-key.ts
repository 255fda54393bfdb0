import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';

export default defineRule({
  name: 'jsx-a11y/no-access-key',
  summary: 'Finds the `accessKey` attribute.',
  why: 'Its shortcuts clash with those of screen readers and browsers, and differ from one to the next.',
  examples: {
    bad: [jsx('<button accessKey="s">Save</button>;')],
    good: [jsx('<button>Save</button>;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { accessKey: 'This shortcut may clash with those of a screen reader. Remove `accessKey`.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (element.value('accessKey')) report({ node: element.node, messageId: 'accessKey' });
    }),
});
