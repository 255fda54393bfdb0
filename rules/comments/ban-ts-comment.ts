import { defineRule, option, type Option, type Source, type TSESTree } from 'tslint-ng';
import { LINEBREAK_MATCHER } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { visibleLength } from '../shared/text/visible-length.ts';

type DirectiveName = 'ts-check' | 'ts-expect-error' | 'ts-ignore' | 'ts-nocheck';
type Policy = boolean | 'allow-with-description' | { readonly descriptionFormat: string | undefined };

interface Directive {
  name: DirectiveName;
  /** The rest of the line, white space included. */
  description: string;
}

const FOR_FILE = /^\/?\s*@(ts-check|ts-nocheck)(.*)/;
const FOR_NEXT_LINE = /^\/*\s*@(ts-expect-error|ts-ignore)(.*)/;
const FOR_NEXT_LINE_IN_BLOCK = /^[/*]*\s*@(ts-expect-error|ts-ignore)(.*)/;

/** Reads a comment as the compiler does: of a block comment, only the last line counts. */
function directiveIn({ type, value, range }: TSESTree.Comment, source: Source): Directive | undefined {
  if (!value.includes('@ts-')) return undefined;
  const match =
    type === 'Line'
      ? (FOR_FILE.exec(value) ?? FOR_NEXT_LINE.exec(value))
      : FOR_NEXT_LINE_IN_BLOCK.exec(value.split(LINEBREAK_MATCHER).at(-1)!.trimStart());
  if (!match) return undefined;
  const name = match[1] as DirectiveName;
  const isAfterCode = range[0] > (source.ast.body[0]?.range[0] ?? Infinity);
  return name === 'ts-nocheck' && isAfterCode ? undefined : { name, description: match[2]! };
}

function policyFor(name: DirectiveName, byDefault: Policy): Option<Policy, true> {
  const withFormat = option.object({
    descriptionFormat: option.pattern().describe('Allow the directive if the text after it matches this pattern.'),
  });
  return option
    .anyOf(option.boolean(), option.choice(['allow-with-description']), withFormat)
    .default(byDefault)
    .describe(`Whether to report \`@${name}\`: always, never, or where it lacks a fitting description.`);
}

export default defineRule({
  name: 'ban-ts-comment',
  summary: 'Finds comments that silence the compiler, or do so without a reason.',
  why: '`@ts-ignore` and `@ts-nocheck` hide every error, also those that come later, and stay when the error is gone. Correct the error. Where you cannot, write `@ts-expect-error` with the reason: it fails once it is no longer needed.',
  examples: {
    bad: ['// @ts-ignore\nconnect(8080);', '// @ts-expect-error\nconnect(8080);'],
    good: ['// @ts-expect-error The typings lack the overload that takes a port.\nconnect(8080);'],
  },
  presets: { recommended: true, strict: [{ minimumDescriptionLength: 10 }] },
  options: [
    option.object({
      minimumDescriptionLength: option.number().default(3).describe('The fewest characters in a required description.'),
      'ts-check': policyFor('ts-check', false),
      'ts-expect-error': policyFor('ts-expect-error', 'allow-with-description'),
      'ts-ignore': policyFor('ts-ignore', true),
      'ts-nocheck': policyFor('ts-nocheck', true),
    }),
  ],
  messages: {
    banned: '`@{{name}}` changes which errors the compiler reports. Remove it, and correct any errors that appear.',
    ignore: '`@ts-ignore` stays silent when the error below it is gone. Correct the error, or use `@ts-expect-error`.',
    useExpectError: 'Use `@ts-expect-error`.',
    tooShort: '`@{{name}}` needs a reason. Say after it, in at least {{minimum}} characters, why it is there.',
    wrongFormat: 'The text after `@{{name}}` does not match /{{format}}/. Reword it to fit.',
  },
  visit({ source, options: [settings], report }) {
    if (!source.text.includes('@ts-')) return {};

    function reportBanned(node: TSESTree.Comment, { name }: Directive): void {
      if (name !== 'ts-ignore') return report({ node, messageId: 'banned', data: { name } });
      const text = source.textOf(node).replace(/@ts-ignore(?=.*$)/, '@ts-expect-error');
      report({
        node,
        messageId: 'ignore',
        suggestions: [{ messageId: 'useExpectError', fix: (edit) => edit.replace(node, text) }],
      });
    }

    function checkDescription(node: TSESTree.Comment, { name, description }: Directive, format?: string): void {
      const minimum = settings.minimumDescriptionLength;
      if (visibleLength(description.trim()) < minimum) {
        report({ node, messageId: 'tooShort', data: { name, minimum } });
      } else if (format && !regexFrom(format).test(description)) {
        report({ node, messageId: 'wrongFormat', data: { name, format } });
      }
    }

    return {
      Program() {
        for (const comment of source.comments) {
          const directive = directiveIn(comment, source);
          if (!directive) continue;
          const policy = settings[directive.name];
          if (policy === true) reportBanned(comment, directive);
          else if (policy === 'allow-with-description') checkDescription(comment, directive);
          else if (policy && policy.descriptionFormat) checkDescription(comment, directive, policy.descriptionFormat);
        }
      },
    };
  },
});
