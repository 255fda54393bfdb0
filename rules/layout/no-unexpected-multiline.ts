import { defineRule, type TSESTree } from 'tslint-ng';
import { isTokenOnSameLine } from 'tslint-ng/ast';

const REGEX_FLAGS = /[dgimsuvy]+(?![\p{ID_Continue}$])/uy;

export default defineRule({
  name: 'no-unexpected-multiline',
  summary: 'Finds a line that looks like a new statement but continues the one before.',
  why: 'No semicolon is inserted before a line that starts with `(`, `[`, a backtick or `/`. The two lines become one call, access, tagged template or division.',
  examples: {
    bad: ['const total = price\n[1, 2].forEach(print)'],
    good: ['const total = price;\n[1, 2].forEach(print)'],
  },
  presets: { 'js-recommended': true },
  messages: {
    continues: 'This line continues the one before as {{reading}}. Put a semicolon between them, or join them.',
  },
  visit({ source, report }) {
    function checkBreakAfter(node: TSESTree.Node, reading: string): void {
      // Nearly always the next token follows at once, and the file need not be tokenized.
      if (!/[\s/)]/.test(source.text[node.range[1]]!)) return;
      const outer = source.outerRange(node);
      if (!/[\s/]/.test(source.text[outer[1]]!)) return;
      const next = source.tokenAfter(outer)!;
      if (isTokenOnSameLine(source.lastToken(outer), next)) return;
      report({ range: [next.range[0], next.range[0] + 1], messageId: 'continues', data: { reading } });
    }
    return {
      CallExpression(node) {
        if (node.arguments.length > 0 && !node.optional) checkBreakAfter(node.callee, 'a call');
      },
      MemberExpression(node) {
        if (node.computed && !node.optional) checkBreakAfter(node.object, 'a property access');
      },
      TaggedTemplateExpression: (node) => checkBreakAfter(node.typeArguments ?? node.tag, 'a tagged template'),
      BinaryExpression({ operator, left, right }) {
        if (operator !== '/' || left.type !== 'BinaryExpression' || left.operator !== '/') return;
        REGEX_FLAGS.lastIndex = right.range[0];
        const looksLikeRegex = source.text.endsWith('/', right.range[0]) && REGEX_FLAGS.test(source.text);
        if (looksLikeRegex) checkBreakAfter(left.left, 'a division');
      },
    };
  },
});
