import { defineRule, option } from 'tslint-ng';

export default defineRule({
  name: 'unicode-bom',
  summary: 'Finds files that start with a byte order mark or, if asked, files that do not.',
  why: 'UTF-8 has only one byte order, and the invisible mark breaks a shebang and tools that join files. Some older Windows tools need it to recognise UTF-8. Only files in UTF-8 are fixed.',
  examples: {
    bad: [{ code: 'export {};', options: ['always'] }],
    good: ['export {};'],
  },
  fixable: true,
  options: [option.choice(['always', 'never']).default('never').describe('Whether a file starts with the mark.')],
  messages: {
    never: 'This file starts with a byte order mark, which some tools take for text. Save it without one.',
    always: 'This file has no byte order mark. Save it with one.',
  },
  visit: ({ source, options: [mode], report }) => ({
    done() {
      if (source.hasBom === (mode === 'always')) return;
      report({
        range: [0, 0],
        messageId: mode,
        fix: (edit) => {
          if (source.hasBom) return edit.remove([-1, 0]);
          // The system finds a shebang only in the first two bytes.
          return source.text.startsWith('#!') ? undefined : edit.insertBefore([0, 0], '\uFEFF');
        },
      });
    },
  }),
});
