import type { AST } from '@eslint-community/regexpp';
import { defineRule, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { stringValueOf } from 'tslint-ng/ast';
import { appendArgument } from '../../shared/edits/argument-lists.ts';
import { parsePattern, partsOfPattern } from '../../shared/regex/syntax.ts';
import { visitKnownRegexes, type RegexUse } from '../shared/regex-uses.ts';
import { clustersIn } from './clusters.ts';
import { locatorOf } from './locations.ts';

function addUnicodeFlag({ node, pattern }: RegexUse, edit: Editor, source: Source): Edit | undefined {
  if (!parsePattern(pattern, 'u')) return undefined;
  if (node.type === 'Literal') return edit.insertAfter(node, 'u');
  const flags = node.arguments[1];
  if (flags) {
    const inside = [flags.range[0] + 1, flags.range[1] - 1] as const;
    return stringValueOf(flags) === undefined ? undefined : edit.insertAfter(inside, 'u');
  }
  return appendArgument(node, '"u"', edit, source);
}

export default defineRule({
  name: 'no-misleading-character-class',
  summary: 'Finds character classes that hold a character made of several code points.',
  why: 'A class matches one code point, or without the `u` flag one UTF-16 unit. An emoji or an accented letter made of several is split, and each piece matches alone. Add the flag, or match the character outside the class.',
  examples: {
    bad: ['const vote = /[👍👎]/;', 'const flag = /[🇮🇪]/u;'],
    good: ['const vote = /[👍👎]/u;', 'const flag = /🇮🇪/u;'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      allowEscape: option.boolean().default(false).describe('Allow pieces that are written as escapes.'),
    }),
  ],
  messages: {
    surrogates: 'Without the `u` flag, the class matches each half of this character alone. Add the flag.',
    escapedSurrogates: 'The class matches each half of this surrogate pair alone. Write it as one code point.',
    combining: 'The class matches this character and its combining mark apart. Match them outside the class.',
    modifier: 'The class matches this emoji and its skin tone apart. Match them outside the class.',
    flag: 'The class matches each letter of this flag alone. Match the flag outside the class.',
    joiner: 'The class matches each part of this joined character alone. Match it outside the class.',
    addFlag: 'Add the `u` flag.',
  },
  visit(context) {
    const { source, options, report } = context;
    const [{ allowEscape }] = options;
    /** A literal that is passed to `RegExp` with new flags counts only with those. */
    const checked = new Set<TSESTree.Node>();

    return visitKnownRegexes(context, (use) => {
      const { patternNode, pattern, flags } = use;
      if (!/\\u|\P{ASCII}/u.test(pattern) || checked.has(patternNode)) return;
      checked.add(patternNode);
      if (flags === undefined) return;
      const locate = locatorOf(patternNode, source);

      function isAllowedEscape({ start, end, raw, value }: AST.Character): boolean {
        if (!allowEscape) return false;
        const written = locate ? source.textOf(locate(start, end)) : raw;
        return written.startsWith('\\') && written.replace(/^\\+/, '') !== String.fromCodePoint(value);
      }

      const classes = partsOfPattern(pattern, flags, 'CharacterClass');
      const clusters = classes.flatMap((characterClass) => clustersIn(characterClass, isAllowedEscape));
      // With only the whole argument to point at, each kind is told once.
      const told = locate ? clusters : new Map(clusters.map((cluster) => [cluster.kind, cluster])).values();
      for (const { kind, start, end } of told) {
        report({
          range: locate?.(start, end) ?? patternNode.range,
          messageId: kind,
          suggestions:
            kind === 'surrogates' ? [{ messageId: 'addFlag', fix: (edit) => addUnicodeFlag(use, edit, source) }] : [],
        });
      }
    });
  },
});
