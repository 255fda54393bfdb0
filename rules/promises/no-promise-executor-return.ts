import { defineRule, option, type Suggestion, type TSESTree } from 'tslint-ng';
import { isUnary, returnStatementsOf } from 'tslint-ng/ast';
import { prependVoid } from '../shared/edits/prefix-operators.ts';
import { executorOf } from './shared/callbacks.ts';

/** A function or class without a name is no valid statement. */
function canStandInBlock(value: TSESTree.Expression): boolean {
  return (value.type !== 'FunctionExpression' && value.type !== 'ClassExpression') || value.id !== null;
}

export default defineRule({
  name: 'no-promise-executor-return',
  summary: 'Finds values that are returned from the function passed to `new Promise`.',
  why: 'The promise ignores what its executor returns, so such a `return` looks as if it settled the promise but does not. Call `resolve` or `reject`.',
  examples: {
    bad: ['new Promise((resolve) => {\n  if (cached) return cached;\n  load(resolve);\n});'],
    good: ['new Promise((resolve) => {\n  if (cached) resolve(cached);\n  else load(resolve);\n});'],
  },
  options: [
    option.object({ allowVoid: option.boolean().default(false).describe('Allow returning a `void` expression.') }),
  ],
  messages: {
    ignoredResult: 'The promise ignores what its executor returns. Pass the value to `resolve`, or return nothing.',
    addVoid: 'Discard the value with `void`.',
    addBraces: 'Put the body in braces.',
  },
  visit({ source, scopes, options: [{ allowVoid }], report }) {
    function check(value: TSESTree.Expression, node: TSESTree.Node): void {
      if (allowVoid && isUnary(value, 'void')) return;
      const suggestions: Suggestion<'addBraces' | 'addVoid'>[] = [];
      if (allowVoid) suggestions.push({ messageId: 'addVoid', fix: () => prependVoid(value, source) });
      if (node === value && canStandInBlock(value)) {
        suggestions.push({ messageId: 'addBraces', fix: (edit) => edit.wrap(source.outerRange(value), '{ ', ' }') });
      }
      report({ node, messageId: 'ignoredResult', suggestions });
    }

    return {
      NewExpression(node) {
        const executor = executorOf(node, scopes);
        if (!executor) return;
        if (executor.body.type !== 'BlockStatement') check(executor.body, executor.body);
        for (const statement of returnStatementsOf(executor)) {
          if (statement.argument) check(statement.argument, statement);
        }
      },
    };
  },
});
