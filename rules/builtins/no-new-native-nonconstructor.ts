import { defineRule, type Fix } from 'tslint-ng';
import { hasArgumentList, Precedence, replaceExpression, skipTypeWrappers } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';

const FUNCTIONS = ['BigInt', 'Symbol'];

export default defineRule({
  name: 'no-new-native-nonconstructor',
  summary: 'Finds `new Symbol` and `new BigInt`.',
  why: 'Despite their capital letters these are plain functions, and `new` makes them throw a `TypeError`. Call them without it.',
  examples: { bad: ["const key = new Symbol('key');"], good: ["const key = Symbol('key');"] },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    notConstructor: '`{{name}}` is not a constructor, so this throws. Call it without `new`.',
    removeNew: 'Remove `new`.',
  },
  visit: ({ source, scopes, report }) => ({
    NewExpression(node) {
      const callee = skipTypeWrappers(node.callee);
      if (!isBuiltInNamed(callee, FUNCTIONS, scopes)) return;
      const call = source.textOf([node.range[0] + 'new'.length, node.range[1]]).trimStart();
      const text = hasArgumentList(node, source) ? call : `${call}()`;
      const fix: Fix = () => replaceExpression(node, { text, precedence: Precedence.Call }, source);
      report({
        node: callee,
        messageId: 'notConstructor',
        data: { name: source.textOf(callee) },
        suggestions: [{ messageId: 'removeNew', fix }],
      });
    },
  }),
});
