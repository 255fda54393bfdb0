import { defineRule, type Source, type Suggestion } from 'tslint-ng';
import { isRegexLiteral, stringValueOf } from 'tslint-ng/ast';
import { partsOfPattern } from '../shared/regex/syntax.ts';
import { visitKnownRegexes, type RegexUse } from './shared/regex-uses.ts';

function suggestionsAt(
  offset: number,
  { patternNode, pattern }: RegexUse,
  source: Source,
): Suggestion<'addName' | 'skipCapture'>[] {
  // An offset in the pattern is one in the file only if no escape of the string lies between.
  const isVerbatim = stringValueOf(patternNode) === source.textOf(patternNode).slice(1, -1);
  if (!isRegexLiteral(patternNode) && !isVerbatim) return [];
  const at = patternNode.range[0] + 1 + offset;
  const taken = [...pattern.matchAll(/<temp(\d+)>/gu)].map(([, number]) => Number(number));
  return [
    { messageId: 'addName', fix: (edit) => edit.insertAfter([at, at], `?<temp${Math.max(0, ...taken) + 1}>`) },
    { messageId: 'skipCapture', fix: (edit) => edit.insertAfter([at, at], '?:') },
  ];
}

export default defineRule({
  name: 'prefer-named-capture-group',
  summary: 'Finds capturing groups that have no name.',
  why: 'A number says nothing about what a group holds, and changes when a group is added before it.',
  examples: {
    bad: [String.raw`const date = /(\d{4})-\d\d/;`],
    good: [String.raw`const date = /(?<year>\d{4})-\d\d/;`],
  },
  messages: {
    unnamed: 'The group `{{group}}` is known only by its number. Name it, or write `(?:` if nothing reads it.',
    addName: 'Add a name, to be changed.',
    skipCapture: 'Do not capture.',
  },
  visit(context) {
    const { source, report } = context;
    return visitKnownRegexes(context, (use) => {
      const { node, patternNode, pattern, flags = '' } = use;
      // A literal inside a call is visited by itself too.
      if (node !== patternNode && isRegexLiteral(patternNode)) return;
      for (const { name, raw, start } of partsOfPattern(pattern, flags, 'CapturingGroup')) {
        if (name) continue;
        report({
          node,
          messageId: 'unnamed',
          data: { group: raw },
          suggestions: suggestionsAt(start + 1, use, source),
        });
      }
    });
  },
});
