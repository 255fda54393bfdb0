import { defineRule, option } from 'tslint-ng';
import { findAttribute } from '../shared/jsx/attributes.ts';
import { elementNameOf, isHostElement } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { matchesAnyName } from './shared/globs.ts';

export default defineRule({
  name: 'react/no-danger',
  summary: 'Finds `dangerouslySetInnerHTML`.',
  why: 'React does not escape that HTML, so any text from a user in it can run scripts on the page.',
  examples: { bad: [jsx('<p dangerouslySetInnerHTML={{ __html: comment }} />;')], good: [jsx('<p>{comment}</p>;')] },
  options: [
    option.object({
      customComponentNames: option
        .list(option.string())
        .default([])
        .describe('Globs for components that are checked as HTML elements are.'),
    }),
  ],
  messages: { danger: 'This HTML is not escaped, so it can run scripts. Render the content as children.' },
  visit: ({ options: [{ customComponentNames }], report }) => ({
    JSXOpeningElement(element) {
      const node = findAttribute(element, 'dangerouslySetInnerHTML');
      if (node && (isHostElement(element) || matchesAnyName(elementNameOf(element), customComponentNames))) {
        report({ node, messageId: 'danger' });
      }
    },
  }),
});
