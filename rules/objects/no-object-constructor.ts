import { defineRule, type Edit, type Source } from 'tslint-ng';
import { Precedence, replaceExpression, type CallOrNew } from 'tslint-ng/ast';
import { endsForGood } from '../shared/edits/continuation.ts';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';

function toLiteral(node: CallOrNew, source: Source): Edit {
  const { range, text } = replaceExpression(node, { text: '{}', precedence: Precedence.Primary }, source);
  const hasSpareSemicolon = text.startsWith(';') && endsForGood(source.tokenBefore(node)!.range[1], source);
  return { range, text: hasSpareSemicolon ? text.slice(1) : text };
}

export default defineRule({
  name: 'no-object-constructor',
  summary: 'Finds the `Object` constructor used to make an empty object.',
  why: '`{}` is shorter, and does not depend on what the name `Object` refers to. A call with an argument converts that value, and is allowed.',
  examples: { bad: ['const totals = new Object();'], good: ['const totals = {};', 'const boxed = Object(value);'] },
  messages: { constructed: 'This calls a constructor to make an empty object. Write `{}`.', useLiteral: 'Write `{}`.' },
  visit: ({ source, scopes, report }) => ({
    'CallExpression, NewExpression'(node: CallOrNew) {
      if (node.arguments.length > 0 || !isGlobalNamed(node.callee, 'Object', scopes)) return;
      const fix = (): Edit => toLiteral(node, source);
      report({ node, messageId: 'constructed', suggestions: [{ messageId: 'useLiteral', fix }] });
    },
  }),
});
