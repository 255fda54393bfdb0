import { defineRule, type Range } from 'tslint-ng';
import { isBlank, suggestComment } from '../shared/syntax/empty-braces.ts';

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
      const range: Range = [source.firstToken(node, '{').range[0], node.range[1]];
      if (!isBlank(range, source)) return;
      report({ range, messageId: 'empty', suggestions: [suggestComment(range)] });
    },
  }),
});
