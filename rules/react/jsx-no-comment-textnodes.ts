import { defineRule } from 'tslint-ng';
import { elementNameOf } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';

export default defineRule({
  name: 'react/jsx-no-comment-textnodes',
  summary: 'Finds text in JSX that looks like a comment.',
  why: 'Among children, `//` and `/*` start no comment: they are shown on the page.',
  examples: { bad: [jsx('<p>// TODO: greet the user</p>;')], good: [jsx('<p>{/* TODO: greet the user */}</p>;')] },
  presets: { react: true },
  messages: {
    shown:
      'This is text of `<{{name}}>`, and is shown on the page. Write a comment as `{/* … */}`, or text as a string in braces.',
  },
  visit: ({ report }) => ({
    JSXText(node) {
      if (!/^[^\S\r\n]*\/[/*]/m.test(node.raw)) return;
      const name = node.parent.type === 'JSXElement' ? elementNameOf(node.parent) : '';
      report({ node, messageId: 'shown', data: { name } });
    },
  }),
});
