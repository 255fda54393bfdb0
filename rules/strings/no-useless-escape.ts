import type { AST } from '@eslint-community/regexpp';
import { defineRule, option, type Range, type Suggestion, type TSESTree } from 'tslint-ng';
import { isRegexLiteral } from 'tslint-ng/ast';
import { partsOfPattern } from '../shared/regex/syntax.ts';

const STRING_ESCAPES = '\\0123456789bfnrtuvx\n\r\u2028\u2029';
const PATTERN_ESCAPES = '\\0123456789bcdDfnpPrsStuvwWx]';
const ESCAPES_OUTSIDE_CLASS = '^$.*+?()[{}|/Bk';
const ESCAPES_IN_SET = '()[{}|/-q';
/** With the `v` flag, a class may not hold two of these in a row. */
const RESERVED_WHEN_DOUBLED = '!#$%&*+,.:;<=>?@^`~';

function isNeededInText(text: string, backslash: number, quote: string): boolean {
  const character = text[backslash + 1]!;
  if (character === quote || STRING_ESCAPES.includes(character)) return true;
  if (quote !== '`') return false;
  return character === '$' ? text[backslash + 2] === '{' : character === '{' && text[backslash - 1] === '$';
}

function isNeededInPattern(escape: AST.Character, { pattern, flags }: TSESTree.RegExpLiteral['regex']): boolean {
  const { start, end, raw } = escape;
  const character = raw[1]!;
  if (PATTERN_ESCAPES.includes(character)) return true;
  const owner = classAround(escape);
  if (!owner) return ESCAPES_OUTSIDE_CLASS.includes(character);
  const isFirst = start === owner.start + 1;
  if (character === '^' && isFirst) return true;
  if (!flags.includes('v')) return character === '-' && !isFirst && end !== owner.end - 1;
  if (ESCAPES_IN_SET.includes(character)) return true;
  const followsNegation = owner.negate && start === owner.start + 2;
  const isDoubled = pattern[end] === character || (pattern[start - 1] === character && !followsNegation);
  return isDoubled && RESERVED_WHEN_DOUBLED.includes(character);
}

function classAround(part: AST.Node): AST.CharacterClass | AST.ExpressionCharacterClass | undefined {
  for (let outer = part.parent; outer; outer = outer.parent) {
    if (outer.type === 'CharacterClass' || outer.type === 'ExpressionCharacterClass') return outer;
  }
  return undefined;
}

export default defineRule({
  name: 'no-useless-escape',
  summary: 'Finds backslashes that change nothing in strings, templates and regular expressions.',
  why: "Such a backslash is dropped without a word: `'\\d'` is just `d`. Either it is clutter, or a real backslash was meant.",
  examples: {
    bad: ["const digits = new RegExp('\\d+');", 'const mail = /\\@/;'],
    good: ["const digits = new RegExp('\\\\d+');", 'const mail = /@/;'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      allowRegexCharacters: option
        .list(option.string())
        .default([])
        .describe('Characters that a regular expression may always escape.'),
    }),
  ],
  messages: {
    useless: 'The backslash in `\\{{character}}` does nothing. Remove it, or double it if it is meant.',
    remove: 'Remove the backslash.',
    double: 'Double the backslash, so that it is part of the text.',
  },
  visit({ source, options: [{ allowRegexCharacters }], report }) {
    function reportBackslash(offset: number, canBeDoubled: boolean): void {
      const range: Range = [offset, offset + 1];
      const character = String.fromCodePoint(source.text.codePointAt(offset + 1)!);
      const suggestions: Suggestion<'remove' | 'double'>[] = [
        { messageId: 'remove', fix: (edit) => edit.remove(range) },
      ];
      if (canBeDoubled) suggestions.push({ messageId: 'double', fix: (edit) => edit.insertBefore(range, '\\') });
      report({ range, messageId: 'useless', data: { character }, suggestions });
    }

    function checkText(node: TSESTree.Node, quote: string): void {
      const text = source.textOf(node);
      for (let at = text.indexOf('\\'); at !== -1; at = text.indexOf('\\', at + 2)) {
        if (!isNeededInText(text, at, quote)) reportBackslash(node.range[0] + at, true);
      }
    }

    function checkPattern({ regex, range }: TSESTree.RegExpLiteral): void {
      for (const part of partsOfPattern(regex.pattern, regex.flags, 'Character')) {
        const isIdentityEscape = part.raw === `\\${String.fromCodePoint(part.value)}`;
        if (!isIdentityEscape || allowRegexCharacters.includes(part.raw.slice(1))) continue;
        // An operand of `&&` or `--` must stay a single character.
        const isOperand = part.parent.type === 'ClassIntersection' || part.parent.type === 'ClassSubtraction';
        if (!isNeededInPattern(part, regex)) reportBackslash(range[0] + 1 + part.start, !isOperand);
      }
    }

    return {
      Literal(node) {
        if (!node.raw.includes('\\') || node.parent.type === 'JSXAttribute') return;
        if (isRegexLiteral(node)) checkPattern(node);
        else checkText(node, node.raw[0]!);
      },
      TemplateElement(node) {
        const holder = node.parent.parent;
        if (holder.type !== 'TaggedTemplateExpression' || holder.quasi !== node.parent) checkText(node, '`');
      },
    };
  },
});
