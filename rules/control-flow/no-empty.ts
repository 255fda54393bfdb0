import { defineRule, option, type Range } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { isBlank, suggestComment } from '../shared/syntax/empty-braces.ts';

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
      if (!isBlank(range, source)) return;
      report({ range, messageId: 'empty', data: { kind }, suggestions: [suggestComment(range)] });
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
