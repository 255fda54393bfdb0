import { defineRule } from 'tslint-ng';
import { isNumberLiteral, Precedence, replaceExpression, stringValueOf } from 'tslint-ng/ast';
import { parseIntRootOf } from './shared/parse-int.ts';

const PREFIXES = new Map([
  [2, '0b'],
  [8, '0o'],
  [16, '0x'],
]);

export default defineRule({
  name: 'prefer-numeric-literals',
  summary: 'Finds `parseInt` on a fixed string where a binary, octal or hexadecimal literal would do.',
  why: 'A literal is shorter, and a wrong digit in it is a syntax error, where `parseInt` silently stops reading.',
  examples: {
    bad: ["const mode = parseInt('755', 8);"],
    good: ['const mode = 0o755;', 'const mode = parseInt(text, 8);'],
  },
  fixable: true,
  messages: { parsed: 'This parses a fixed string at run time. Write a `{{prefix}}` literal.' },
  visit: ({ source, scopes, report }) => ({
    CallExpression(node) {
      const [text, radix] = node.arguments;
      if (node.arguments.length !== 2 || !isNumberLiteral(radix)) return;
      const prefix = PREFIXES.get(radix.value);
      const digits = stringValueOf(text);
      const root = parseIntRootOf(node);
      if (!prefix || digits === undefined || !root || !scopes.isGlobal(root)) return;
      const literal = { text: prefix + digits, precedence: Precedence.Primary };
      const isSameNumber = Number(literal.text) === Number.parseInt(digits, radix.value);
      report({
        node,
        messageId: 'parsed',
        data: { prefix },
        fix: () => (isSameNumber ? replaceExpression(node, literal, source) : undefined),
      });
    },
  }),
});
