import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';

const ELEMENTS = ['marquee', 'blink'] as const;

export default defineRule({
  name: 'jsx-a11y/no-distracting-elements',
  summary: 'Finds the elements `marquee` and `blink`.',
  why: 'Text that moves or blinks is hard to read and cannot be stopped. Both elements are obsolete.',
  examples: {
    bad: [jsx('<marquee>Sale</marquee>;')],
    good: [jsx('<strong>Sale</strong>;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      elements: option.list(option.choice(ELEMENTS)).default(ELEMENTS).describe('The elements to report.'),
    }),
  ],
  messages: { distracting: '`<{{tag}}>` is hard to read and cannot be stopped. Use an element that stands still.' },
  visit: ({ settings, options: [{ elements }], report }) =>
    onElement(settings, ({ node, tag }) => {
      if (elements.some((name) => name === tag)) report({ node, messageId: 'distracting', data: { tag } });
    }),
});
