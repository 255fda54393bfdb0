import { defineRule } from 'tslint-ng';
import { visitGlobalTypes } from './shared/global-types.ts';

const NAMES = new Set(['Function']);

export default defineRule({
  name: 'no-unsafe-function-type',
  summary: 'Finds the built-in `Function` type.',
  why: 'A `Function` can be called with any arguments and returns `any`. It also accepts classes, which throw when called. Write the signature out, or use `(...args: never) => unknown` for "any function".',
  examples: {
    bad: ['let onClose: Function;'],
    good: ['let onClose: (reason: string) => void;', 'type AnyFunction = (...args: never) => unknown;'],
  },
  presets: { recommended: true },
  messages: {
    unchecked: '`Function` takes any arguments and returns `any`, so calls go unchecked. Write out the signature.',
  },
  visit: ({ scopes, report }) => visitGlobalTypes(NAMES, scopes, (node) => report({ node, messageId: 'unchecked' })),
});
