import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import { regexFrom } from '../shared/options/patterns.ts';

const DEFAULT_PATTERN = /falls?\s?through/iu;
/** A directive that names this rule would match the pattern. */
const DIRECTIVE = /^\s*(?:eslint|tslint-ng)(?:-disable|-enable|\s)/u;

/** The comment that ends a case, or the block that is its whole body, if it matches. */
function markerOf(clause: TSESTree.SwitchCase, pattern: RegExp, source: Source): TSESTree.Comment | undefined {
  const body = clause.consequent.length === 1 ? clause.consequent[0] : undefined;
  const [, end] = clause.range;
  const inBlock = body?.type === 'BlockStatement' ? source.commentsBefore([end - 1, end]) : [];
  return [inBlock.at(-1), source.commentsAfter(clause).at(-1)].find(
    (comment) => comment && pattern.test(comment.value) && !DIRECTIVE.test(comment.value),
  );
}

export default defineRule({
  name: 'no-fallthrough',
  summary: 'Finds `switch` cases that run on into the next one.',
  why: 'A case with no `break`, `return` or `throw` also runs the case after it, which is rarely meant. Where it is, end the case with the comment `// falls through`.',
  examples: {
    bad: ['switch (key) {\n  case "up":\n    rise();\n  case "down":\n    fall();\n}'],
    good: ['switch (key) {\n  case "up":\n    rise();\n    break;\n  case "down":\n    fall();\n}'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      commentPattern: option.pattern().describe('A pattern for the comment to accept in place of `falls through`.'),
      allowEmptyCase: option
        .boolean()
        .default(false)
        .describe('Allow an empty case even if other lines lie between it and the next.'),
      reportUnusedFallthroughComment: option
        .boolean()
        .default(false)
        .describe('Report the comment on a case that cannot fall through.'),
    }),
  ],
  messages: {
    fallthrough:
      'The case before this one runs on into it. End that case with `break`, or say in a comment that it falls through.',
    unusedComment: 'This case cannot fall through. Remove the comment.',
  },
  visit: ({ source, flow, options: [{ commentPattern, allowEmptyCase, reportUnusedFallthroughComment }], report }) => ({
    SwitchStatement({ cases }) {
      const pattern = commentPattern ? regexFrom(commentPattern) : DEFAULT_PATTERN;
      for (const [index, next] of cases.slice(1).entries()) {
        const clause = cases[index]!;
        if (clause.consequent.length === 0 && (allowEmptyCase || next.loc.start.line <= clause.loc.end.line + 1))
          continue;
        if (flow.canComplete(clause)) {
          if (!markerOf(clause, pattern, source)) report({ node: next, messageId: 'fallthrough' });
        } else if (reportUnusedFallthroughComment) {
          const marker = markerOf(clause, pattern, source);
          if (marker) report({ node: marker, messageId: 'unusedComment' });
        }
      }
    },
  }),
});
