import { defineRule, option, type TSESTree } from 'tslint-ng';
import { functionHeadRange, isFunction, type FunctionNode } from 'tslint-ng/ast';
import { limitKeys, limitOf } from '../shared/options/limits.ts';

const UNITS = 'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression, StaticBlock';

interface Counted {
  node: FunctionNode;
  count: number;
}

export default defineRule({
  name: 'max-statements',
  summary: 'Finds functions with too many statements.',
  why: 'A function with many steps usually does several things, each of which could have a name. The statements of its blocks count, and those of functions inside it do not.',
  examples: {
    bad: [{ code: 'function copy() {\n  open();\n  read();\n  close();\n}', options: [2] }],
    good: [{ code: 'function copy() {\n  withFile(read);\n}', options: [2] }],
  },
  options: [
    option
      .anyOf(option.integer(), option.object(limitKeys(10)))
      .default(10)
      .describe('The most statements allowed, as a number or in an object.'),
    option.object({
      ignoreTopLevelFunctions: option
        .boolean()
        .default(false)
        .describe('Skip a function that is the only one at the top level, such as the wrapper of a module.'),
    }),
  ],
  messages: { tooMany: 'This function has {{count}} statements, and the limit is {{max}}. Split it.' },
  visit({ source, options: [setting, { ignoreTopLevelFunctions }], report }) {
    const max = limitOf(setting);
    const outerCounts: number[] = [];
    const topLevel: Counted[] = [];
    let statements = 0;

    function check({ node, count }: Counted): void {
      if (count <= max) return;
      const range = functionHeadRange(node, source, { includeDecorators: true });
      report({ range, messageId: 'tooMany', data: { count, max } });
    }

    return {
      [UNITS]() {
        outerCounts.push(statements);
        statements = 0;
      },
      BlockStatement({ body }) {
        statements += body.length;
      },
      [`${UNITS}:exit`](node: TSESTree.Node) {
        const count = statements;
        statements = outerCounts.pop()!;
        if (!isFunction(node)) return;
        if (ignoreTopLevelFunctions && outerCounts.length === 0) topLevel.push({ node, count });
        else check({ node, count });
      },
      'Program:exit'() {
        if (topLevel.length > 1) topLevel.forEach(check);
      },
    };
  },
});
