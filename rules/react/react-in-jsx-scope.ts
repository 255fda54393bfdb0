import { defineRule, type TSESTree } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';
import type { FileContext } from '../shared/contexts.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { pragmaOf } from './shared/settings.ts';

/** Whether the compiler imports what JSX needs. A comment in the file goes before the tsconfig. */
function hasAutomaticRuntime({ source, compilerOptions }: FileContext): boolean {
  const comments = source.text.includes('@jsxRuntime') ? source.comments : [];
  const commented = comments.map(({ value }) => /@jsxRuntime\s+(\w+)/.exec(value)?.[1]).find(Boolean);
  return commented ? commented === 'automatic' : ['react-jsx', 'react-jsxdev'].includes(compilerOptions.jsx ?? '');
}

export default defineRule({
  name: 'react/react-in-jsx-scope',
  summary: 'Finds JSX in a place where `React` is not in scope.',
  why: 'The classic transform turns JSX into calls of `React.createElement`, which throw if there is no `React`. The automatic transform needs no import, so the rule is quiet where the tsconfig has `"jsx": "react-jsx"` or the file has a `@jsxRuntime automatic` comment. Switch it off if another tool makes that choice.',
  examples: {
    bad: [jsx('export const rule = <hr />;')],
    good: [jsx("import React from 'react';\nexport const rule = <hr />;")],
  },
  presets: { react: true },
  messages: { missing: 'This JSX compiles to a use of `{{name}}`, which is not in scope. Import it.' },
  visit(context) {
    if (hasAutomaticRuntime(context)) return {};
    const { scopes, report } = context;
    return {
      'JSXOpeningElement, JSXOpeningFragment'(node: TSESTree.Node) {
        const name = pragmaOf(context);
        if (!findVariable(scopes.of(node), name) && !scopes.knownGlobal(name))
          report({ node, messageId: 'missing', data: { name } });
      },
    };
  },
});
