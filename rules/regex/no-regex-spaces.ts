import type { AST } from '@eslint-community/regexpp';
import { defineRule, type Fix, type Range } from 'tslint-ng';
import { partsOfPattern } from '../shared/regex/syntax.ts';
import { visitWrittenRegexes } from './shared/regex-uses.ts';

/** The first two or more spaces in a row that are neither in a class nor under a quantifier. */
function firstRunOfSpaces(characters: readonly AST.Character[]): Range | undefined {
  let [start, end] = [0, 0];
  for (const character of characters) {
    if (character.parent.type !== 'Alternative' || !character.raw.endsWith(' ')) continue;
    const space = character.end - 1;
    if (space !== end && end - start > 1) break;
    if (space !== end) start = space;
    end = character.end;
  }
  return end - start > 1 ? [start, end] : undefined;
}

export default defineRule({
  name: 'no-regex-spaces',
  summary: 'Finds several spaces in a row in regular expressions.',
  why: 'Spaces are hard to count by eye. A quantifier states the number.',
  examples: { bad: ['const indent = /^    /;'], good: ['const indent = /^ {4}/;'] },
  presets: { 'js-recommended': true },
  fixable: true,
  messages: { spaces: 'These {{count}} spaces are hard to count. Write one, followed by `{{quantifier}}`.' },
  visit: ({ source, scopes, report }) =>
    visitWrittenRegexes(scopes, ({ node, patternNode, pattern, flags }) => {
      const written = source.textOf(patternNode);
      if (flags === undefined || !written.includes('  ')) return;
      const run = firstRunOfSpaces(partsOfPattern(pattern, flags, 'Character'));
      if (!run) return;
      const count = run[1] - run[0];
      const quantifier = `{${count}}`;
      const start = patternNode.range[0] + 1 + run[0];
      const fix: Fix = (edit) => edit.replace([start, start + count], ` ${quantifier}`);
      // Escapes in a string shift the pattern's offsets against those of the file.
      const isVerbatim = patternNode === node || written.slice(1, -1) === pattern;
      report({ node, messageId: 'spaces', data: { count, quantifier }, fix: isVerbatim ? fix : undefined });
    }),
});
