import { defineRule, type TSESTree } from 'tslint-ng';
import { statementsOf } from 'tslint-ng/ast';

function isGuarded(body: TSESTree.Statement): boolean {
  const [first, second] = statementsOf(body) ?? [body];
  if (!first || body.type === 'EmptyStatement') return true;
  if (first.type !== 'IfStatement') return false;
  const guarded = statementsOf(first.consequent) ?? [first.consequent];
  return !second || (guarded.length === 1 && guarded[0]!.type === 'ContinueStatement');
}

export default defineRule({
  name: 'guard-for-in',
  summary: 'Finds `for…in` loops that do not filter their keys.',
  why: '`for…in` also gives inherited keys. Put the body in an `if`, start it with an `if` that continues, or loop over `Object.keys()`.',
  examples: {
    bad: ['for (const key in settings) print(key);'],
    good: ['for (const key in settings) {\n  if (Object.hasOwn(settings, key)) print(key);\n}'],
  },
  messages: {
    unguarded: 'This loop also visits inherited keys. Filter them out with an `if`, or loop over `Object.keys()`.',
  },
  visit: ({ report }) => ({
    ForInStatement(node) {
      if (!isGuarded(node.body)) report({ node, messageId: 'unguarded' });
    },
  }),
});
