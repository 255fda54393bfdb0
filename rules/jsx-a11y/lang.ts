import tags from 'language-tags';
import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement, UNKNOWN, valueOf } from './shared/element.ts';

export default defineRule({
  name: 'jsx-a11y/lang',
  summary: 'Finds a `lang` on the `html` element that is no language tag.',
  why: 'Screen readers fall back to their own language for a tag that is not in the registry of BCP 47.',
  examples: {
    bad: [jsx('<html lang="english" />;'), jsx('<html lang="en_GB" />;')],
    good: [jsx('<html lang="en-GB" />;')],
  },
  messages: { invalid: 'This is no language tag. Use one of BCP 47, such as `en` or `pt-BR`.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      const node = element.tag === 'html' && element.attribute('lang');
      if (!node) return;
      const value = valueOf(node);
      if (value !== UNKNOWN && !(typeof value === 'string' && tags.check(value)))
        report({ node, messageId: 'invalid' });
    }),
});
