import { defineRule } from 'tslint-ng';
import { lastNameOf } from './shared/api.ts';

export default defineRule({
  name: 'react/no-find-dom-node',
  summary: 'Finds calls of `findDOMNode`.',
  why: 'It reaches into what another component renders, and React 19 has removed it. A ref gives the node.',
  examples: { bad: ['findDOMNode(field).focus();'], good: ['fieldRef.current.focus();'] },
  presets: { react: true },
  messages: { found: '`findDOMNode` is deprecated, and gone from React 19. Put a ref on the element.' },
  visit: ({ report }) => ({
    CallExpression({ callee }) {
      if (lastNameOf(callee) === 'findDOMNode') report({ node: callee, messageId: 'found' });
    },
  }),
});
