import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'prefer-enum-initializers',
  summary: 'Finds enum members that are given no value.',
  why: 'Such a member is numbered by its position, so adding or moving a member changes the values of others, which may already be stored or sent somewhere. Write each value out.',
  examples: { bad: ['enum Status {\n  Open,\n  Closed,\n}'], good: ['enum Status {\n  Open = 1,\n  Closed = 2,\n}'] },
  presets: { all: true },
  messages: {
    implicit: 'The value of `{{name}}` depends on its position in the enum. Write it out.',
    initialize: 'Give it the value `{{value}}`.',
  },
  visit: ({ source, report }) => ({
    TSEnumDeclaration(node) {
      for (const [index, member] of node.body.members.entries()) {
        if (member.initializer) continue;
        const name = source.textOf(member.id);
        const values = [index, index + 1, member.id.type === 'Identifier' ? `'${name}'` : name];
        report({
          node: member,
          messageId: 'implicit',
          data: { name },
          suggestions: values.map((value) => ({
            messageId: 'initialize',
            data: { value },
            fix: (edit) => edit.insertAfter(member, ` = ${value}`),
          })),
        });
      }
    },
  }),
});
