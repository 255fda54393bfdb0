import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isLogicalAssignmentOperator } from 'tslint-ng/ast';
import { isPattern } from '../shared/syntax/binding-patterns.ts';

function targetOf({ parent }: TSESTree.ThisExpression): TSESTree.Node | undefined {
  if (parent.type === 'VariableDeclarator') return parent.id;
  if (parent.type !== 'AssignmentExpression') return undefined;
  return parent.operator === '=' || isLogicalAssignmentOperator(parent.operator) ? parent.left : undefined;
}

export default defineRule({
  name: 'no-this-alias',
  summary: 'Finds `this` stored in a variable.',
  why: 'An alias such as `self` carries `this` into nested functions. An arrow function keeps the outer `this` by itself, and leaves the object with one name.',
  examples: {
    bad: ['const self = this;\nsetTimeout(function () {\n  self.refresh();\n});'],
    good: ['setTimeout(() => {\n  this.refresh();\n});'],
  },
  presets: { recommended: true },
  options: [
    option.object({
      allowDestructuring: option.boolean().default(true).describe('Allow `const { props } = this`.'),
      allowedNames: option.list(option.string()).default([]).describe('Names that may hold `this`.'),
    }),
  ],
  messages: {
    alias: '`{{name}}` is another name for `this`. Use `this` itself, with arrow functions to keep it.',
    destructured: 'This takes members out of `this`. Read them from `this` where they are needed.',
  },
  visit: ({ options: [{ allowDestructuring, allowedNames }], report }) => ({
    ThisExpression(node) {
      const target = targetOf(node);
      if (target?.type === 'Identifier') {
        const { name } = target;
        if (!allowedNames.includes(name)) report({ node: target, messageId: 'alias', data: { name } });
      } else if (!allowDestructuring && isPattern(target)) {
        report({ node: target, messageId: 'destructured' });
      }
    },
  }),
});
