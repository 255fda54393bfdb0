import { defineRule, option } from 'tslint-ng';
import { isStringLiteral, type CallOrNew } from 'tslint-ng/ast';
import { errorInPattern } from '../shared/regex/syntax.ts';
import { isRegExpCall, writtenFlagsOf } from './shared/regex-uses.ts';

const STANDARD_FLAGS = 'dgimsuvy';

function errorInFlags(flags: string, allowed: string): string | undefined {
  const letters = [...flags];
  const unknown = letters.find((flag) => !allowed.includes(flag));
  if (unknown) return `\`${unknown}\` is not a flag`;
  const repeated = letters.find((flag, at) => letters.indexOf(flag) < at);
  if (repeated) return `The flag \`${repeated}\` is given twice`;
  return flags.includes('u') && flags.includes('v') ? 'The flags `u` and `v` exclude each other' : undefined;
}

/** With flags that are not known, the pattern must be invalid under all of them. */
function certainErrorInPattern(pattern: string, flags: string | undefined): string | undefined {
  const modes = flags === undefined ? ['', 'u', 'v'] : [flags];
  return modes.every((mode) => errorInPattern(pattern, mode)) ? errorInPattern(pattern, modes[0]!) : undefined;
}

export default defineRule({
  name: 'no-invalid-regexp',
  summary: 'Finds calls of `RegExp` with an invalid pattern or invalid flags.',
  why: 'A mistake in a literal stops the file from loading, but one in a string throws only when that line runs.',
  examples: { bad: ["new RegExp('(draft');", "new RegExp('draft', 'x');"], good: ["new RegExp('\\\\(draft', 'i');"] },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      allowConstructorFlags: option
        .list(option.string())
        .default([])
        .describe('Flags to accept besides the standard ones.'),
    }),
  ],
  messages: { invalid: '{{error}}, so this call throws. Correct the regular expression.' },
  visit({ scopes, options: [{ allowConstructorFlags }], report }) {
    function check(node: CallOrNew): void {
      if (!isRegExpCall(node, scopes)) return;
      const [pattern] = node.arguments;
      const flags = writtenFlagsOf(node);
      const error =
        errorInFlags(flags ?? '', STANDARD_FLAGS + allowConstructorFlags.join('')) ??
        (isStringLiteral(pattern) ? certainErrorInPattern(pattern.value, flags) : undefined);
      if (error) report({ node, messageId: 'invalid', data: { error } });
    }
    return { CallExpression: check, NewExpression: check };
  },
});
