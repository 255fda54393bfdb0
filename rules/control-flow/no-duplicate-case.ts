import { defineRule, type Source, type TSESTree } from 'tslint-ng';

/** The same for two tests that differ only in white space and comments. Most need no tokens for that. */
function keyOf(test: TSESTree.Expression, source: Source): string {
  const text = source.textOf(test);
  if (test.type === 'Literal') return text;
  if (/^[\w$]+(?:\.[\w$]+)*$/u.test(text)) return text.replaceAll('.', ' . ');
  return source
    .tokensOf(test)
    .map((token) => source.textOf(token))
    .join(' ');
}

export default defineRule({
  name: 'no-duplicate-case',
  summary: 'Finds a `case` that repeats an earlier test of its `switch`.',
  why: 'The earlier case always wins. The later one is usually a copy whose test was not changed.',
  examples: {
    bad: ['switch (key) {\n  case "up":\n    rise();\n    break;\n  case "up":\n    fall();\n}'],
    good: ['switch (key) {\n  case "up":\n    rise();\n    break;\n  case "down":\n    fall();\n}'],
  },
  presets: { 'js-recommended': true },
  messages: {
    duplicate: 'An earlier case has the same test, so this one is never chosen. Change it, or remove it.',
    first: 'The earlier case is here.',
  },
  visit: ({ source, report }) => ({
    SwitchStatement({ cases }) {
      const tests = new Map<string, TSESTree.Expression>();
      for (const node of cases) {
        if (!node.test) continue;
        const key = keyOf(node.test, source);
        const first = tests.get(key);
        if (first) report({ node, messageId: 'duplicate', related: [{ node: first, messageId: 'first' }] });
        else tests.set(key, node.test);
      }
    },
  }),
});
