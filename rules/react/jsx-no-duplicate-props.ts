import { defineRule, option } from 'tslint-ng';
import { attributeNameOf, attributesOf } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';

export default defineRule({
  name: 'react/jsx-no-duplicate-props',
  summary: 'Finds an attribute that an element has twice.',
  why: 'The last value replaces the others without a warning.',
  examples: { bad: [jsx('<p className="note" className="wide" />;')], good: [jsx('<p className="note wide" />;')] },
  presets: { react: true },
  options: [
    option.object({
      ignoreCase: option.boolean().default(false).describe('Counts names that differ only in case as the same.'),
    }),
  ],
  messages: { duplicate: '`{{name}}` is already given, and only the last value counts. Remove one of them.' },
  visit: ({ options: [{ ignoreCase }], report }) => ({
    JSXOpeningElement(element) {
      const seen = new Set<string>();
      for (const node of attributesOf(element)) {
        const name = attributeNameOf(node);
        const key = ignoreCase ? name.toLowerCase() : name;
        if (seen.has(key)) report({ node, messageId: 'duplicate', data: { name } });
        seen.add(key);
      }
    },
  }),
});
