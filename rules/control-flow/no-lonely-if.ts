import { defineRule } from 'tslint-ng';
import { isTokenOnSameLine, replaceApart } from 'tslint-ng/ast';
import { isTerminated, reliesOnClosingBrace, preventsDanglingElse } from './shared/braces.ts';

export default defineRule({
  name: 'no-lonely-if',
  summary: 'Finds an `if` that is the only statement of an `else` block.',
  why: '`else if` says the same with one level less of nesting.',
  examples: {
    bad: ['if (fresh) {\n  show();\n} else {\n  if (online) reload();\n}'],
    good: ['if (fresh) {\n  show();\n} else if (online) {\n  reload();\n}'],
  },
  fixable: true,
  messages: { lonely: 'This `if` is all that its `else` holds. Write `else if`.' },
  visit: ({ source, report }) => ({
    IfStatement({ alternate: block }) {
      if (block?.type !== 'BlockStatement' || block.body.length !== 1) return;
      const node = block.body[0]!;
      if (node.type !== 'IfStatement' || preventsDanglingElse(block, source)) return;
      report({
        node,
        messageId: 'lonely',
        fix() {
          if (reliesOnClosingBrace(block, source)) return undefined;
          // The line break that ended the statement goes with the braces.
          const next = source.tokenAfter(block);
          const runsOn = next && next.value !== '}' && isTokenOnSameLine(block, next) && !isTerminated(node, source);
          return replaceApart(block, source.textOf(node) + (runsOn ? ';' : ''), source);
        },
      });
    },
  }),
});
