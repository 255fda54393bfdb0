import { defineRule } from 'tslint-ng';
import { isStringLiteral } from 'tslint-ng/ast';

/** Matches every escape, so that the second half of `\\` starts none. A `\0` that no digit follows is not octal. */
const ESCAPE = /\\(?:([0-3][0-7]{1,2}|[1-7][0-7]?|0(?=[89]))|[^])/gu;

export default defineRule({
  name: 'no-octal-escape',
  summary: 'Finds octal escapes in strings, such as `\\251`.',
  why: 'Strict mode, modules and templates reject them, so the code breaks when it is moved to one.',
  examples: {
    bad: [{ code: String.raw`var mark = '\251';`, filename: 'script.cjs' }],
    good: [{ code: String.raw`var mark = '\xA9';`, filename: 'script.cjs' }],
  },
  messages: { octal: '`\\{{digits}}` is an octal escape, which strict mode rejects. Write `\\x{{hex}}`.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (!isStringLiteral(node) || !node.raw.includes('\\') || node.parent.type === 'JSXAttribute') return;
      const digits = [...node.raw.matchAll(ESCAPE)].find((match) => match[1])?.[1];
      if (!digits) return;
      const hex = Number.parseInt(digits, 8).toString(16).toUpperCase().padStart(2, '0');
      report({ node, messageId: 'octal', data: { digits, hex } });
    },
  }),
});
