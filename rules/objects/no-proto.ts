import { defineRule } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-proto',
  summary: 'Finds accesses to `__proto__`.',
  why: 'The accessor is deprecated. Objects without a prototype lack it, and Deno and hardened Node remove it.',
  examples: { bad: ['const base = shape.__proto__;'], good: ['const base = Object.getPrototypeOf(shape);'] },
  messages: { deprecated: '`__proto__` is deprecated. Use `Object.getPrototypeOf` or `Object.setPrototypeOf`.' },
  visit: ({ report }) => ({
    MemberExpression(node) {
      if (getPropertyName(node) === '__proto__') report({ node, messageId: 'deprecated' });
    },
  }),
});
