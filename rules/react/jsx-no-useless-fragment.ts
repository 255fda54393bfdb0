import { defineRule, fixOrSuggest, option, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { isLayoutText, renderedChildrenOf } from '../shared/jsx/children.ts';
import { elementNameOf, isHostElement, isJsx, type Jsx } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { fragmentNameOf, pragmaOf } from './shared/settings.ts';

function unwrap(node: Jsx, source: Source): Fix {
  return (edit) => {
    const inner = node.children.map((child) => source.textOf(child)).join('');
    return edit.replace(node, inner.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replaceAll('\r\n', '\n'));
  };
}

export default defineRule({
  name: 'react/jsx-no-useless-fragment',
  summary: 'Finds fragments that have fewer than two children, or that are the child of an HTML element.',
  why: 'A fragment groups several children where only one value fits. Anywhere else it only adds nesting.',
  examples: { bad: [jsx('const icon = <><Icon /></>;')], good: [jsx('const icon = <Icon />;')] },
  fixable: true,
  options: [
    option.object({
      allowExpressions: option
        .boolean()
        .default(false)
        .describe('Allows a fragment around one expression, as in `<>{children}</>`.'),
    }),
  ],
  messages: {
    tooFew: 'This fragment has nothing to group. Remove it.',
    inHost: 'An HTML element takes several children without a fragment. Remove it.',
    unwrap: 'Remove the fragment.',
  },
  visit(context) {
    const {
      source,
      settings,
      report,
      options: [{ allowExpressions }],
    } = context;
    const fragment = fragmentNameOf(settings);

    function isFragment(node: TSESTree.Node): boolean {
      if (node.type !== 'JSXElement') return node.type === 'JSXFragment';
      return [fragment, `${pragmaOf(context)}.${fragment}`].includes(elementNameOf(node));
    }

    function hasTooFew(node: Jsx, children: readonly TSESTree.JSXChild[]): boolean {
      // Outside JSX, a fragment is the way to make an element of text.
      if (!isJsx(node.parent) && node.children.length === 1 && node.children[0]!.type === 'JSXText') return false;
      const [only] = children;
      if (only?.type !== 'JSXExpressionContainer' || children.length > 1) return children.length < 2;
      // A call such as `map` may give several.
      return !allowExpressions && only.expression.type !== 'CallExpression';
    }

    return {
      'JSXElement, JSXFragment'(node: Jsx) {
        if (!isFragment(node) || (node.type === 'JSXElement' && node.openingElement.attributes.length > 0)) return;
        const { parent } = node;
        const children = node.children.filter((child) => !isLayoutText(child));
        const isInHost = parent.type === 'JSXElement' && isHostElement(parent.openingElement);
        const canUnwrap = isJsx(parent) ? isInHost || isFragment(parent) : children.length === 1 && isJsx(children[0]);
        // Other code may look at the element that it gets, and text may gain or lose spaces.
        const isSame =
          isInHost && renderedChildrenOf(node).length > 0 && children.every(({ type }) => type !== 'JSXText');
        const edits = canUnwrap ? fixOrSuggest(isSame, { messageId: 'unwrap', fix: unwrap(node, source) }) : {};
        if (hasTooFew(node, children)) report({ node, messageId: 'tooFew', ...edits });
        if (isInHost) report({ node, messageId: 'inHost', ...edits });
      },
    };
  },
});
