import { defineRule, option } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';
import { isHostElement } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';

export default defineRule({
  name: 'react/jsx-no-undef',
  summary: 'Finds components in JSX that are not declared.',
  why: 'Rendering one throws a `ReferenceError`. A forgotten import of `Text` or `Image` is worse, since the browser has globals of those names.',
  examples: { bad: [jsx('<Avatar />;')], good: [jsx("import { Avatar } from './avatar';\n<Avatar />;")] },
  presets: { react: true },
  options: [
    option.object({
      allowGlobals: option
        .boolean()
        .default(false)
        .describe('Accepts known globals in modules too, and not only in scripts.'),
    }),
  ],
  messages: { undeclared: '`{{name}}` is not declared. Import it, or correct the name.' },
  visit: ({ source, scopes, options: [{ allowGlobals }], report }) => ({
    JSXOpeningElement(element) {
      if (isHostElement(element)) return;
      let node = element.name;
      while (node.type === 'JSXMemberExpression') node = node.object;
      if (node.type !== 'JSXIdentifier' || node.name === 'this') return;
      const { name } = node;
      if (findVariable(scopes.of(node), name)?.defs.length) return;
      if ((allowGlobals || source.sourceType !== 'module') && scopes.knownGlobal(name)) return;
      report({ node, messageId: 'undeclared', data: { name } });
    },
  }),
});
