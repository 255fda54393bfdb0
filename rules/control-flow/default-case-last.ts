import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'default-case-last',
  summary: 'Finds a `default` that is not the last case of its `switch`.',
  why: '`default` is tried last wherever it stands, so that is where readers look for it.',
  examples: {
    bad: ['switch (key) {\n  default:\n    wait();\n    break;\n  case "up":\n    rise();\n}'],
    good: ['switch (key) {\n  case "up":\n    rise();\n    break;\n  default:\n    wait();\n}'],
  },
  messages: { notLast: 'Other cases follow this `default`. Move it to the end.' },
  visit: ({ report }) => ({
    SwitchCase(node) {
      if (!node.test && node !== node.parent.cases.at(-1)) report({ node, messageId: 'notLast' });
    },
  }),
});
