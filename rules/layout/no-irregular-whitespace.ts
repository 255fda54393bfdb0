import { defineRule, option, type Range } from 'tslint-ng';
import { isRegexLiteral, isStringLiteral } from 'tslint-ng/ast';

/** A run of unusual spaces, or one unusual line break. */
const IRREGULAR = /[\f\v\u0085\u00a0\u1680\u180e\u2000-\u200b\u202f\u205f\u3000\ufeff]+|[\u2028\u2029]/g;

/** Both lists are in source order, and the ranges in each do not overlap. */
function outside(found: readonly Range[], skipped: readonly Range[]): Range[] {
  let next = 0;
  return found.filter(([start]) => {
    while (next < skipped.length && skipped[next]![1] <= start) next++;
    return next === skipped.length || start < skipped[next]![0];
  });
}

export default defineRule({
  name: 'no-irregular-whitespace',
  summary: 'Finds white space other than spaces, tabs and ordinary line breaks.',
  why: 'A no-break or zero-width space, often pasted from a web page, looks like a space or like nothing, but searches and other tools treat it differently. Where one is meant, write it as an escape.',
  examples: { bad: ['const total =\u00a012;'], good: ['const total = 12;', 'const label = `12\\u00a0kg`;'] },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      skipComments: option.boolean().default(false).describe('Allow it in comments.'),
      skipJSXText: option.boolean().default(false).describe('Allow it in JSX text.'),
      skipRegExps: option.boolean().default(false).describe('Allow it in regular expression literals.'),
      skipStrings: option.boolean().default(true).describe('Allow it in quoted strings.'),
      skipTemplates: option.boolean().default(false).describe('Allow it in the text of templates.'),
    }),
  ],
  messages: { irregular: 'This is the unusual white space U+{{code}}. Use a plain space, or write it as an escape.' },
  visit({ source, options: [{ skipComments, skipJSXText, skipRegExps, skipStrings, skipTemplates }], report }) {
    const found = [...source.text.matchAll(IRREGULAR)].map(({ 0: run, index }): Range => [index, index + run.length]);
    if (found.length === 0) return {};
    const skipped: Range[] = skipComments ? source.comments.map(({ range }) => range) : [];
    return {
      Literal(node) {
        if ((skipStrings && isStringLiteral(node)) || (skipRegExps && isRegexLiteral(node))) skipped.push(node.range);
      },
      TemplateElement(node) {
        if (skipTemplates) skipped.push(node.range);
      },
      JSXText(node) {
        if (skipJSXText) skipped.push(node.range);
      },
      done() {
        skipped.sort((a, b) => a[0] - b[0]);
        for (const range of outside(found, skipped)) {
          const code = source.text.charCodeAt(range[0]).toString(16).toUpperCase().padStart(4, '0');
          report({ range, messageId: 'irregular', data: { code } });
        }
      },
    };
  },
});
