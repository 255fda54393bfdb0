import { defineRule, option, type TSESTree } from 'tslint-ng';
import { attributeNameOf, attributesOf, findAttribute } from '../../shared/jsx/attributes.ts';
import { elementNameOf } from '../../shared/jsx/elements.ts';
import { jsx } from '../../shared/jsx/examples.ts';
import { isReactAtLeast } from '../shared/settings.ts';
import { isKnown, spellingOf, tagsWith } from './properties.ts';

/** Custom elements have attributes of their own, and so do the tags of the translation framework fbt. */
function isStandardElement(element: TSESTree.JSXOpeningElement): boolean {
  return /^(?!fb[st]$)[a-z][^-.:]*$/.test(elementNameOf(element)) && !findAttribute(element, 'is');
}

export default defineRule({
  name: 'react/no-unknown-property',
  summary: 'Finds attributes of HTML and SVG elements that React does not know.',
  why: 'React spells most attributes as the DOM does, such as `className` and `onClick`. One that is spelled otherwise gives a warning, and often has no effect.',
  examples: {
    bad: [jsx('<label class="wide" for="name" />;')],
    good: [jsx('<label className="wide" htmlFor="name" />;')],
  },
  presets: { react: true },
  options: [
    option.object({
      ignore: option.list(option.string()).default([]).describe('Attributes to accept, such as `css`.'),
      requireDataLowercase: option.boolean().default(false).describe('Reports capital letters in `data-` attributes.'),
    }),
  ],
  messages: {
    unknown: 'React knows no attribute `{{name}}`. Correct the name, or start it with `data-`.',
    misspelled: 'React spells `{{name}}` as `{{spelling}}`. Rename it.',
    wrongTag: '`{{name}}` has no meaning on `<{{tag}}>`. Remove it, or use one of: {{tags}}.',
    dataCase: 'React warns of capital letters in a `data-` attribute. Write `{{spelling}}`.',
    rename: 'Rename it to `{{spelling}}`.',
  },
  visit({ settings, options: [{ ignore, requireDataLowercase }], report }) {
    const isOfThisVersion = (name: string): boolean =>
      name === 'precedence'
        ? isReactAtLeast('19', settings)
        : name === 'allowTransparency' && !isReactAtLeast('16.1', settings);

    function reportSpelling(node: TSESTree.JSXAttribute, messageId: 'dataCase' | 'misspelled', spelling: string): void {
      const data = { name: attributeNameOf(node), spelling };
      report({
        node,
        messageId,
        data,
        suggestions: [{ messageId: 'rename', data, fix: (edit) => edit.replace(node.name, spelling) }],
      });
    }

    function check(node: TSESTree.JSXAttribute, tag: string): void {
      const name = attributeNameOf(node);
      if (isKnown(name) || ignore.includes(name) || isOfThisVersion(name)) return;
      if (/^data-(?![xX][mM][lL])[^:]*$/.test(name)) {
        if (requireDataLowercase && /[A-Z]/.test(name)) reportSpelling(node, 'dataCase', name.toLowerCase());
        return;
      }
      const tags = tagsWith(name);
      if (tags) {
        if (!tags.includes(tag)) report({ node, messageId: 'wrongTag', data: { name, tag, tags: tags.join(', ') } });
        return;
      }
      const spelling = spellingOf(name);
      if (spelling) reportSpelling(node, 'misspelled', spelling);
      else report({ node, messageId: 'unknown', data: { name } });
    }

    return {
      JSXOpeningElement(element) {
        if (isStandardElement(element)) for (const node of attributesOf(element)) check(node, elementNameOf(element));
      },
    };
  },
});
