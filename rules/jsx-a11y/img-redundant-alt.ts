import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { names } from './shared/options.ts';

/** Many languages that are not written in ASCII put no spaces between words. */
function containsWord(text: string, word: string): boolean {
  return /^\p{ASCII}*$/u.test(word) ? text.split(/\s+/).includes(word) : text.includes(word);
}

export default defineRule({
  name: 'jsx-a11y/img-redundant-alt',
  summary: 'Finds `alt` texts with the word "image", "photo" or "picture".',
  why: 'A screen reader already announces the element as an image, so the word is heard twice.',
  examples: {
    bad: [jsx('<img src={photo} alt="Photo of a red bicycle" />;')],
    good: [jsx('<img src={photo} alt="A red bicycle" />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({ components: names('Components to check as `img`.'), words: names('Further words to report.') }),
  ],
  messages: { redundant: 'Screen readers already say that this is an image. Leave "{{word}}" out of `alt`.' },
  visit: ({ settings, options: [{ components, words }], report }) =>
    onElement(settings, (element) => {
      if (element.tag !== 'img' && !components.includes(element.tag)) return;
      const alt = element.text('alt')?.toLowerCase();
      if (!alt || isHidden(element)) return;
      const word = ['image', 'photo', 'picture', ...words].find((item) => containsWord(alt, item.toLowerCase()));
      if (word) report({ node: element.node, messageId: 'redundant', data: { word } });
    }),
});
