import { defineRule, option, type Range } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-empty',
  summary: 'Finds blocks and `switch` statements with nothing in them.',
  why: 'An empty block often marks unfinished work or a swallowed error. If it is meant, say why in a comment.',
  examples: {
    bad: ['try {\n  save();\n} catch {}'],
    good: ['try {\n  save();\n} catch {\n  // The next save tries again.\n}'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({ allowEmptyCatch: option.boolean().default(false).describe('Allow empty `catch` blocks.') }),
  ],
  messages: {
    empty: 'This {{kind}} is empty. Fill it, remove it, or say in a comment why it is empty.',
    addComment: 'Add a comment.',
  },
  visit({ source, options: [{ allowEmptyCatch }], report }) {
    function checkBraces(range: Range, kind: string): void {
      const inside: Range = [range[0] + 1, range[1] - 1];
      if (source.textOf(inside).trim() !== '') return;
      report({
        range,
        messageId: 'empty',
        data: { kind },
        suggestions: [{ messageId: 'addComment', fix: (edit) => edit.replace(inside, ' /* empty */ ') }],
      });
    }
    return {
      BlockStatement(node) {
        if (node.body.length > 0 || isFunction(node.parent)) return;
        if (!(allowEmptyCatch && node.parent.type === 'CatchClause')) checkBraces(node.range, 'block');
      },
      SwitchStatement(node) {
        if (node.cases.length > 0) return;
        checkBraces([source.tokenAfter(node.discriminant, '{').range[0], node.range[1]], '`switch`');
      },
    };
  },
});
