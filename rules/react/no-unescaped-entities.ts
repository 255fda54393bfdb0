import { defineRule, option, type Range } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { ENTITY } from './shared/entities.ts';

const FORBIDDEN = [
  { char: '>', alternatives: ['&gt;'] },
  { char: '"', alternatives: ['&quot;', '&ldquo;', '&#34;', '&rdquo;'] },
  { char: "'", alternatives: ['&apos;', '&lsquo;', '&#39;', '&rsquo;'] },
  { char: '}', alternatives: ['&#125;'] },
];

/** Where the character stands in the text, entities aside. */
function* offsetsOf(char: string, text: string): Generator<number> {
  if (char === '' || !text.includes(char)) return;
  let start = 0;
  for (const [index, piece] of text.split(ENTITY).entries()) {
    if (index % 2 === 0) for (let at = piece.indexOf(char); at >= 0; at = piece.indexOf(char, at + 1)) yield start + at;
    start += piece.length;
  }
}

export default defineRule({
  name: 'react/no-unescaped-entities',
  summary: 'Finds quotes and closing brackets in the text of JSX.',
  why: 'Such a character is often what is left of a tag or an attribute that was closed too early. An entity shows that it is meant as text.',
  examples: { bad: [jsx('<p>Press "Save"</p>;')], good: [jsx('<p>Press &quot;Save&quot;</p>;')] },
  presets: { react: true },
  options: [
    option.object({
      forbid: option
        .list(
          option.anyOf(
            option.string(),
            option.object({
              char: option.string().required().describe('The character.'),
              alternatives: option.list(option.string()).default([]).describe('What to suggest in its place.'),
            }),
          ),
        )
        .default(FORBIDDEN)
        .describe('The characters to report.'),
    }),
  ],
  messages: {
    unescaped: '`{{char}}` in text may be a slip. If it is meant, write it as an entity or as a string in braces.',
    replace: 'Write `{{alternative}}`.',
  },
  visit({ options: [{ forbid }], report }) {
    const entries = forbid.map((entry) => (typeof entry === 'string' ? { char: entry, alternatives: [] } : entry));
    return {
      JSXText({ raw, range: [start] }) {
        for (const { char, alternatives } of entries) {
          for (const offset of offsetsOf(char, raw)) {
            const range: Range = [start + offset, start + offset + char.length];
            report({
              range,
              messageId: 'unescaped',
              data: { char },
              suggestions: alternatives.map((alternative) => ({
                messageId: 'replace',
                data: { alternative },
                fix: (edit) => edit.replace(range, alternative),
              })),
            });
          }
        }
      },
    };
  },
});
