import { defineRule, option } from 'tslint-ng';
import { functionHeadRange, type FunctionNode } from 'tslint-ng/ast';
import { limitKeys, limitOf } from '../shared/options/limits.ts';

const FUNCTIONS = 'ArrowFunctionExpression, FunctionExpression';

export default defineRule({
  name: 'max-nested-callbacks',
  summary: 'Finds callbacks that are nested too deeply.',
  why: 'With each callback inside another, it is harder to see what runs when. Name the inner functions, or use `await`.',
  examples: {
    bad: [{ code: 'open(() => {\n  read(() => close());\n});', options: [1] }],
    good: [{ code: 'open(() => {\n  read(close);\n});', options: [1] }],
  },
  options: [
    option
      .anyOf(
        option.integer(),
        option.object({
          ...limitKeys(10),
          checkConstructorCallCallbacks: option.boolean().default(false).describe('Count functions passed to `new`.'),
        }),
      )
      .default(10)
      .describe('The greatest depth allowed, alone or with what to count.'),
  ],
  messages: {
    tooDeep: 'This callback is at depth {{depth}}, and the limit is {{max}}. Move it to a named function.',
  },
  visit({ source, options: [setting], report }) {
    const max = limitOf(setting);
    const countsNew = typeof setting !== 'number' && setting.checkConstructorCallCallbacks;
    let depth = 0;

    function isCallback(node: FunctionNode): boolean {
      const { parent } = node;
      return (
        (parent.type === 'CallExpression' || (countsNew && parent.type === 'NewExpression')) && parent.callee !== node
      );
    }

    return {
      [FUNCTIONS](node: FunctionNode) {
        if (!isCallback(node) || ++depth <= max) return;
        report({ range: functionHeadRange(node, source), messageId: 'tooDeep', data: { depth, max } });
      },
      [`${FUNCTIONS}:exit`](node: FunctionNode) {
        if (isCallback(node)) depth--;
      },
    };
  },
});
