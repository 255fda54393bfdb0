import { defineRule } from 'tslint-ng';
import type { FunctionNode } from 'tslint-ng/ast';
import { isRequired } from './shared/parameters.ts';

export default defineRule({
  name: 'default-param-last',
  summary: 'Finds optional parameters that come before a required one.',
  why: 'Such a parameter cannot be left out: callers have to pass `undefined` in its place.',
  examples: {
    bad: ['function connect(port = 80, host: string) {}'],
    good: ['function connect(host: string, port = 80) {}'],
  },
  presets: { all: true },
  messages: { notLast: 'This parameter cannot be left out, because a required one follows it. Move it to the end.' },
  visit: ({ report }) => ({
    'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'({ params }: FunctionNode) {
      const lastRequired = params.findLastIndex(isRequired);
      params.forEach((node, index) => {
        if (index < lastRequired && !isRequired(node)) report({ node, messageId: 'notLast' });
      });
    },
  }),
});
