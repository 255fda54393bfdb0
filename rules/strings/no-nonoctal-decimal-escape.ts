import { defineRule, type Range, type Suggestion } from 'tslint-ng';

export default defineRule({
  name: 'no-nonoctal-decimal-escape',
  summary: 'Finds the escapes `\\8` and `\\9` in strings.',
  why: 'They stand for the plain digits, and are a syntax error in strict mode and in modules.',
  examples: {
    bad: [{ code: "const room = 'B\\8';", filename: 'rooms.cjs' }],
    good: [{ code: "const room = 'B8';", filename: 'rooms.cjs' }],
  },
  presets: { 'js-recommended': true },
  messages: {
    legacy: '`\\{{digit}}` means just `{{digit}}`, and strict mode forbids it. Remove or escape the backslash.',
    replace: 'Write `{{text}}`.',
  },
  visit({ source, report }) {
    function replace(range: Range, text: string): Suggestion<'replace'> {
      return { messageId: 'replace', data: { text }, fix: (edit) => edit.replace(range, text) };
    }
    return {
      Literal(node) {
        if (typeof node.value !== 'string' || !/\\[89]/.test(node.raw) || node.parent.type === 'JSXAttribute') return;
        for (const match of source.textOf(node).matchAll(/(\\0)?\\([89])|\\[^]/g)) {
          const [found, nullEscape, digit] = match;
          if (!digit) continue;
          const end = node.range[0] + match.index + found.length;
          const range: Range = [end - 2, end];
          // A bare digit after `\0` would make another legacy escape.
          const keepingValue = nullEscape
            ? [replace([end - found.length, end], `\\u0000${digit}`), replace(range, `\\u003${digit}`)]
            : [replace(range, digit)];
          const suggestions = [...keepingValue, replace(range, `\\\\${digit}`)];
          report({ range, messageId: 'legacy', data: { digit }, suggestions });
        }
      },
    };
  },
});
