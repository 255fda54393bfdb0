import { defineRule, option, type Scopes, type Source, type Suggestion, type TSESTree } from 'tslint-ng';
import {
  isMemberAccess,
  isRegexLiteral,
  isStaticTemplate,
  Precedence,
  replaceExpression,
  stringValueOf,
  type CallOrNew,
} from 'tslint-ng/ast';
import { parsePattern } from '../shared/regex/syntax.ts';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';
import { regExpCallsIn } from './shared/regex-uses.ts';

const ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v', '\f': 'f', '/': '/' };
const INVALID_FLAGS = /[^dgimsuvy]|(.).*\1|u.*v|v.*u/u;

/** The value of a string, or of a template with no substitutions, be it plain or tagged with `String.raw`. */
function fixedTextOf(node: TSESTree.Node, scopes: Scopes): string | undefined {
  if (node.type !== 'TaggedTemplateExpression') return stringValueOf(node);
  const isRaw = isMemberAccess(node.tag, 'String', 'raw') && !isShadowedAt(node, 'String', scopes);
  return isRaw && isStaticTemplate(node.quasi) ? node.quasi.quasis[0]!.value.raw : undefined;
}

/** Nothing is offered for a literal that would not parse, or that would hold characters that cannot be seen. */
function suggestLiteral(node: CallOrNew, pattern: string, flags: string, source: Source): Suggestion<'useLiteral'>[] {
  const body = pattern.replace(/\\?([^])/gu, (written, character: string) =>
    character in ESCAPES ? `\\${ESCAPES[character]}` : written,
  );
  if (INVALID_FLAGS.test(flags) || !parsePattern(pattern, flags) || /[\p{C}\p{Zl}\p{Zp}]/u.test(body)) return [];
  const literal = { text: `/${body || '(?:)'}/${flags}`, precedence: Precedence.Primary };
  return [
    { messageId: 'useLiteral', data: { text: literal.text }, fix: () => replaceExpression(node, literal, source) },
  ];
}

export default defineRule({
  name: 'prefer-regex-literals',
  summary: 'Finds `RegExp` called with a fixed pattern.',
  why: "In a string each backslash must be doubled, and one that is not vanishes: `'\\d'` is `d`. A literal needs no such care, and is checked when the file is parsed.",
  examples: {
    bad: [String.raw`const digits = new RegExp('\\d+', 'g');`],
    good: [String.raw`const digits = /\d+/g;`, 'const word = new RegExp(text);'],
  },
  options: [
    option.object({
      disallowRedundantWrapping: option.boolean().default(false).describe('Also report a literal passed to `RegExp`.'),
    }),
  ],
  messages: {
    fixed: 'This builds a regular expression from fixed text. Write a literal.',
    wrapped: 'This only copies a literal. Write the literal alone, with the flags that it needs.',
    useLiteral: 'Write `{{text}}`.',
  },
  visit({ source, scopes, options: [{ disallowRedundantWrapping }], report }) {
    function check(node: CallOrNew): void {
      const [first, second, ...others] = node.arguments;
      const flags = second ? fixedTextOf(second, scopes) : '';
      if (!first || flags === undefined || others.length > 0) return;
      const pattern = fixedTextOf(first, scopes);
      if (pattern !== undefined) {
        report({ node, messageId: 'fixed', suggestions: suggestLiteral(node, pattern, flags, source) });
      } else if (disallowRedundantWrapping && isRegexLiteral(first)) {
        // The given flags replace those of the literal, but their author may have meant to add to them.
        const merged = [...new Set(first.regex.flags + flags)].join('');
        const choices = second && merged.length > flags.length ? [flags, merged] : [second ? flags : merged];
        const suggestions = choices.flatMap((choice) => suggestLiteral(node, first.regex.pattern, choice, source));
        report({ node, messageId: 'wrapped', suggestions });
      }
    }
    return { Program: () => regExpCallsIn(source, scopes).forEach(check) };
  },
});
