import { defineRule, option, type Edit, type Editor, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { getStringIfConstant, isRegexLiteral, stringValueOf, type CallOrNew } from 'tslint-ng/ast';
import { appendArgument } from '../shared/edits/argument-lists.ts';
import { parsePattern } from '../shared/regex/syntax.ts';
import { regExpCallsIn } from './shared/regex-uses.ts';

/** `u` and `v` exclude each other, so one takes the place of the other. */
function withFlag(flags: string, flag: string): string {
  return /[uv]/u.test(flags) ? flags.replace(/[uv]/u, flag) : flags + flag;
}

function addToCall(call: CallOrNew, flag: string, edit: Editor, source: Source): Edit | undefined {
  const [, flagsNode] = call.arguments;
  if (!flagsNode) return appendArgument(call, `"${flag}"`, edit, source);
  const flags = stringValueOf(flagsNode);
  if (flags === undefined) return undefined;
  const [start, end] = [flagsNode.range[0] + 1, flagsNode.range[1] - 1];
  return /[uv]/u.test(flags) ? edit.replace([start, end], withFlag(flags, flag)) : edit.insertAfter([end, end], flag);
}

export default defineRule({
  name: 'require-unicode-regexp',
  summary: 'Finds regular expressions that have neither the `u` nor the `v` flag.',
  why: 'Without one, an emoji counts as two characters, and slips such as an unknown escape or a lone `{` are accepted in silence.',
  examples: { bad: ['const initial = /^./;'], good: ['const initial = /^./u;'] },
  options: [option.object({ requireFlag: option.choice(['u', 'v']).describe('Accept only this one of the two.') })],
  messages: {
    missing: 'This regular expression lacks the `{{flag}}` flag, which handles Unicode and rejects slips. Add it.',
    add: 'Add the `{{flag}}` flag.',
  },
  visit({ source, scopes, options: [{ requireFlag }], report }) {
    const flag = requireFlag ?? 'u';

    function check(node: TSESTree.Node, pattern: string | null, flags: string, fix: Fix): void {
      if (flags.includes(flag) || (!requireFlag && flags.includes('v'))) return;
      const staysValid = pattern !== null && parsePattern(pattern, flag) !== undefined;
      const data = { flag };
      report({ node, messageId: 'missing', data, suggestions: staysValid ? [{ messageId: 'add', data, fix }] : [] });
    }

    return {
      Literal(node) {
        if (!isRegexLiteral(node)) return;
        const { pattern, flags } = node.regex;
        const [, end] = node.range;
        check(node, pattern, flags, (edit) => edit.replace([end - flags.length, end], withFlag(flags, flag)));
      },
      Program() {
        for (const call of regExpCallsIn(source, scopes)) {
          const [first, second] = call.arguments;
          // A copy of a literal has the flags of that literal.
          if (first?.type === 'SpreadElement' || (isRegexLiteral(first) && !second)) continue;
          const flags = second ? getStringIfConstant(second, scopes) : '';
          const pattern = first ? getStringIfConstant(first, scopes) : null;
          if (flags !== null) check(call, pattern, flags, (edit) => addToCall(call, flag, edit, source));
        }
      },
    };
  },
});
