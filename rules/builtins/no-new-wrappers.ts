import { defineRule } from 'tslint-ng';
import { skipTypeWrappers } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';

const WRAPPERS = ['Boolean', 'Number', 'String'];

export default defineRule({
  name: 'no-new-wrappers',
  summary: 'Finds `new String`, `new Number` and `new Boolean`.',
  why: 'These make objects and not primitives: `new Boolean(false)` is truthy, and two equal strings differ under `===`. Call the function without `new` to convert a value.',
  examples: { bad: ['const label = new String(count);'], good: ['const label = String(count);'] },
  messages: { wrapper: '`new {{name}}` makes an object and not a primitive. Call it without `new`.' },
  visit: ({ source, scopes, report }) => ({
    NewExpression(node) {
      const callee = skipTypeWrappers(node.callee);
      if (!isBuiltInNamed(callee, WRAPPERS, scopes)) return;
      report({ node, messageId: 'wrapper', data: { name: source.textOf(callee) } });
    },
  }),
});
