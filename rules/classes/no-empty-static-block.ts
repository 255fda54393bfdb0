import { defineRule, type Range } from 'tslint-ng';

export default defineRule({
  name: 'no-empty-static-block',
  summary: 'Finds `static` blocks with nothing in them.',
  why: 'An empty static block does nothing, and often marks unfinished work. If it is meant, say why in a comment.',
  examples: {
    bad: ['class Registry {\n  static {}\n}'],
    good: ['class Registry {\n  static {\n    register(this);\n  }\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    empty: 'This static block is empty. Fill it, remove it, or say in a comment why it is empty.',
    addComment: 'Add a comment.',
  },
  visit: ({ source, report }) => ({
    StaticBlock(node) {
      if (node.body.length > 0) return;
      const [start] = source.firstToken(node, '{').range;
      const inside: Range = [start + 1, node.range[1] - 1];
      if (source.textOf(inside).trim() !== '') return;
      report({
        range: [start, node.range[1]],
        messageId: 'empty',
        suggestions: [{ messageId: 'addComment', fix: (edit) => edit.replace(inside, ' /* empty */ ') }],
      });
    },
  }),
});
