import { defineRule, option } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { childrenOf, hasTextIn, isHidden } from './shared/content.ts';
import { onElement, UNKNOWN_TEXT, type Element } from './shared/element.ts';
import { names } from './shared/options.ts';

/** What a screen reader says for the element. */
function spokenTextOf(element: Element): string {
  const label = ['aria-label', ...(element.tag === 'img' ? ['alt'] : [])].find((name) => hasTextIn(element, name));
  if (label) return element.text(label) ?? UNKNOWN_TEXT;
  if (isHidden(element)) return '';
  const parts = childrenOf(element).map((child) => {
    if (child.type === 'JSXElement') return spokenTextOf(element.child(child));
    return child.type === 'JSXText'
      ? child.value
      : (stringValueOf('expression' in child ? child.expression : child) ?? UNKNOWN_TEXT);
  });
  return parts.join(' ');
}

function normalize(text: string): string {
  return text
    .replace(/[,.?¿!‽¡;:]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

export default defineRule({
  name: 'jsx-a11y/anchor-ambiguous-text',
  summary: 'Finds links whose whole text is a phrase such as "click here".',
  why: 'Screen readers list the links of a page without the text around them, so each must say by itself where it leads.',
  examples: {
    bad: [jsx('<a href="/prices">Click here</a>;')],
    good: [jsx('<a href="/prices">See our prices</a>;')],
  },
  options: [
    option.object({
      words: names('The phrases to report. Case and punctuation do not count.', [
        'click here',
        'here',
        'link',
        'a link',
        'learn more',
      ]),
    }),
  ],
  messages: { ambiguous: '"{{text}}" does not say where this link leads. Name its target.' },
  visit: ({ settings, options: [{ words }], report }) =>
    onElement(settings, (element) => {
      if (element.tag !== 'a') return;
      const text = normalize(spokenTextOf(element));
      if (words.some((word) => normalize(word) === text))
        report({ node: element.node, messageId: 'ambiguous', data: { text } });
    }),
});
