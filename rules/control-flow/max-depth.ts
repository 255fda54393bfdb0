import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isElseIf } from 'tslint-ng/ast';
import { limitKeys, limitOf } from '../shared/options/limits.ts';

const UNITS = 'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression, StaticBlock';
const NESTING =
  'DoWhileStatement, ForInStatement, ForOfStatement, ForStatement, IfStatement, SwitchStatement, TryStatement, WhileStatement, WithStatement';

export default defineRule({
  name: 'max-depth',
  summary: 'Finds control statements that are nested too deeply.',
  why: 'Each level is one more condition to keep in mind. Return early, or move the inner part to a function. The count starts again in each function, and `else if` adds nothing.',
  examples: {
    bad: [{ code: 'for (const row of rows) {\n  if (row.dirty) save(row);\n}', options: [1] }],
    good: [{ code: 'for (const row of rows.filter(isDirty)) save(row);', options: [1] }],
  },
  options: [
    option
      .anyOf(option.integer(), option.object(limitKeys(4)))
      .default(4)
      .describe('The greatest depth allowed, as a number or in an object.'),
  ],
  messages: {
    tooDeep: 'This statement is at depth {{depth}}, and the limit is {{max}}. Return early, or move it to a function.',
  },
  visit({ source, options: [setting], report }) {
    const max = limitOf(setting);
    const outerDepths: number[] = [];
    let depth = 0;
    return {
      [UNITS]() {
        outerDepths.push(depth);
        depth = 0;
      },
      [`${UNITS}:exit`]() {
        depth = outerDepths.pop()!;
      },
      [NESTING](node: TSESTree.Statement) {
        if (isElseIf(node)) return;
        if (++depth > max) report({ node: source.firstToken(node), messageId: 'tooDeep', data: { depth, max } });
      },
      [`${NESTING}:exit`](node: TSESTree.Statement) {
        if (!isElseIf(node)) depth--;
      },
    };
  },
});
