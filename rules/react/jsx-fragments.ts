import { defineRule, fixOrSuggest, option } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';
import { isHostElement } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { apiOf } from './shared/api.ts';
import { fragmentNameOf, isReactAtLeast, pragmaOf } from './shared/settings.ts';

export default defineRule({
  name: 'react/jsx-fragments',
  summary: 'Finds fragments that are not written in the chosen way, as `<>` or as `<React.Fragment>`.',
  why: 'Both mean the same unless the fragment has a `key`. One spelling is easier to read.',
  examples: { bad: [jsx('<React.Fragment><dt /><dd /></React.Fragment>;')], good: [jsx('<><dt /><dd /></>;')] },
  fixable: true,
  options: [
    option
      .choice(['syntax', 'element'])
      .default('syntax')
      .describe('`"syntax"` is `<>`, and `"element"` is `<React.Fragment>`.'),
  ],
  messages: {
    unsupported: 'Fragments need React 16.2. Use an array or an element, or correct the setting `react.version`.',
    useSyntax: 'This fragment has no attributes. Write it as `<>`.',
    useElement: 'Write this fragment as `<{{name}}>`.',
  },
  visit(context) {
    const {
      scopes,
      settings,
      report,
      options: [style],
    } = context;
    const isSupported = isReactAtLeast('16.2', settings);
    const fragment = fragmentNameOf(settings);
    return {
      JSXElement(node) {
        const { openingElement: opening, closingElement: closing } = node;
        if (isHostElement(opening) || apiOf(opening.name, context) !== `React.${fragment}`) return;
        if (!isSupported) return report({ node, messageId: 'unsupported' });
        if (style !== 'syntax' || opening.attributes.length > 0) return;
        report({
          node,
          messageId: 'useSyntax',
          fix: (edit) =>
            closing ? [edit.replace(opening, '<>'), edit.replace(closing, '</>')] : edit.replace(node, '<></>'),
        });
      },
      JSXFragment(node) {
        if (!isSupported) return report({ node, messageId: 'unsupported' });
        if (style !== 'element') return;
        const pragma = pragmaOf(context);
        const name = `${pragma}.${fragment}`;
        const message = { messageId: 'useElement', data: { name } } as const;
        const edits = fixOrSuggest(findVariable(scopes.of(node), pragma) !== null, {
          ...message,
          fix: (edit) => [
            edit.replace(node.openingFragment, `<${name}>`),
            edit.replace(node.closingFragment, `</${name}>`),
          ],
        });
        report({ node, ...message, ...edits });
      },
    };
  },
});
