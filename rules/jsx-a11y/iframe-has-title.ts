import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement, UNKNOWN } from './shared/element.ts';

export default defineRule({
  name: 'jsx-a11y/iframe-has-title',
  summary: 'Finds frames that have no title.',
  why: 'A screen reader announces a frame by its title, so that people can decide whether to enter it.',
  examples: {
    bad: [jsx('<iframe src={map} />;')],
    good: [jsx('<iframe src={map} title="Map of our shops" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { missing: 'This frame has no title. Say in `title` what it shows.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (element.tag !== 'iframe') return;
      const title = element.value('title');
      const hasTitle = title === UNKNOWN || (typeof title === 'string' && title.trim() !== '');
      if (!hasTitle) report({ node: element.node, messageId: 'missing' });
    }),
});
