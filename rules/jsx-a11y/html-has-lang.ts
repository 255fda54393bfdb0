import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { hasTextIn } from './shared/content.ts';
import { onElement } from './shared/element.ts';

export default defineRule({
  name: 'jsx-a11y/html-has-lang',
  summary: 'Finds an `html` element that names no language.',
  why: 'Screen readers choose their voice and pronunciation by it.',
  examples: {
    bad: [jsx('<html />;')],
    good: [jsx('<html lang="en" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { missing: 'The page does not say what language it is in. Add `lang`, as in `lang="en"`.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (element.tag === 'html' && !hasTextIn(element, 'lang')) report({ node: element.node, messageId: 'missing' });
    }),
});
