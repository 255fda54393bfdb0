import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { isTokenOnSameLine } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { isLinterDirective, scriptCommentsOf } from './shared/directives.ts';

const FOR_A_TOOL = /^\s*(?:eslint|jscs|(?:jshint|jslint|istanbul|globals?|exported)\s)/u;
const STARTS_WITH_URL = /^[\s*]*[^\s:/?#]+:\/\/[^?#]/u;
/** Other tools read comments such as `prettier-ignore`, `v8 ignore` and `webpackChunkName:`, and mind their case. */
const MAY_BE_FOR_A_TOOL = /^(?:\p{L}+[-:\d]|\p{Ll}+\p{Lu}|\S+ (?:ignore|disable|enable)\b)/u;

const exemptions = option.object({
  ignoreConsecutiveComments: option.boolean().default(false).describe('Skip a comment that follows another.'),
  ignoreInlineComments: option.boolean().default(false).describe('Skip a comment with code on both sides of it.'),
  ignorePattern: option.pattern().describe('Skip a comment that starts with a match.'),
});

function isInline(comment: TSESTree.Comment, source: Source): boolean {
  const before = source.commentsBefore(comment).at(-1) ?? source.tokenBefore(comment);
  const after = source.commentsAfter(comment)[0] ?? source.tokenAfter(comment);
  return !!before && !!after && isTokenOnSameLine(before, comment) && isTokenOnSameLine(comment, after);
}

export default defineRule({
  name: 'capitalized-comments',
  summary: 'Finds comments whose first letter has the wrong case.',
  why: 'Comments read as one text when they all start alike. Directives, URLs and comments that start with no letter are left alone.',
  examples: {
    bad: ['// retry once', { code: '// Retry once', options: ['never'] }],
    good: ['// Retry once', '// https://example.com/retries'],
  },
  fixable: true,
  options: [
    option.choice(['always', 'never']).default('always').describe('Whether a comment starts with a capital.'),
    option
      .anyOf(
        exemptions,
        option.object({
          block: exemptions.describe('What to skip among block comments.'),
          line: exemptions.describe('What to skip among line comments.'),
        }),
      )
      .default({})
      .describe('What to skip, for all comments or for each kind.'),
  ],
  messages: {
    always: 'This comment starts with a small letter. Start it with a capital.',
    never: 'This comment starts with a capital. Start it with a small letter.',
    change: 'Write `{{letter}}`.',
  },
  visit({ source, options: [mode, settings], report }) {
    function isExempt(comment: TSESTree.Comment): boolean {
      const { type, value } = comment;
      const { ignorePattern, ignoreInlineComments, ignoreConsecutiveComments } =
        'line' in settings ? settings[type === 'Line' ? 'line' : 'block'] : settings;
      return (
        isLinterDirective(comment) ||
        FOR_A_TOOL.test(value) ||
        STARTS_WITH_URL.test(value) ||
        (!!ignorePattern && regexFrom(String.raw`^\s*(?:${ignorePattern})`).test(value.replaceAll('*', ''))) ||
        (ignoreInlineComments && isInline(comment, source)) ||
        (ignoreConsecutiveComments && source.commentsBefore(comment).length > 0)
      );
    }

    return {
      Program() {
        for (const comment of scriptCommentsOf(source)) {
          const [, margin = '', first = ''] = /^([\s*]*)(\p{L})/u.exec(comment.value) ?? [];
          const letter = mode === 'always' ? first.toUpperCase() : first.toLowerCase();
          if (letter === first || isExempt(comment)) continue;
          const start = comment.range[0] + '//'.length + margin.length;
          report({
            node: comment,
            messageId: mode,
            ...fixOrSuggest(!MAY_BE_FOR_A_TOOL.test(comment.value.slice(margin.length)), {
              messageId: 'change',
              data: { letter },
              fix: (edit) => edit.replace([start, start + first.length], letter),
            }),
          });
        }
      },
    };
  },
});
