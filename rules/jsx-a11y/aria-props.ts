import { closest, distance } from 'fastest-levenshtein';
import { defineRule } from 'tslint-ng';
import { attributeNameOf } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { ARIA_ATTRIBUTES } from './shared/aria-attributes.ts';

export default defineRule({
  name: 'jsx-a11y/aria-props',
  summary: 'Finds `aria-` attributes that do not exist.',
  why: 'Browsers ignore a misspelt attribute, and the compiler does not check names that have a hyphen.',
  examples: {
    bad: [jsx('<input aria-labeledby="name" />;')],
    good: [jsx('<input aria-labelledby="name" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: {
    unknown: 'ARIA has no attribute `{{name}}`. Remove it.',
    misspelt: 'ARIA has no attribute `{{name}}`. Did you mean `{{nearest}}`?',
  },
  visit: ({ report }) => ({
    JSXAttribute(node) {
      const name = attributeNameOf(node);
      if (!name.startsWith('aria-') || ARIA_ATTRIBUTES.has(name)) return;
      const nearest = closest(name.toLowerCase(), [...ARIA_ATTRIBUTES.keys()]);
      report({
        node,
        messageId: distance(name.toLowerCase(), nearest) <= 2 ? 'misspelt' : 'unknown',
        data: { name, nearest },
      });
    },
  }),
});
