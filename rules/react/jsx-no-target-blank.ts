import { defineRule, option, type Fix, type Source, type TSESTree } from 'tslint-ng';
import { haveSameTokens, leavesOf, stringValueOf } from 'tslint-ng/ast';
import { attributeExpressionOf, findAttribute, hasSpread, hasSpreadAfter } from '../shared/jsx/attributes.ts';
import { elementNameOf } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { urlAttributesOf } from './shared/settings.ts';

type Value = TSESTree.Node | undefined;

function outcomesOf(value: Value): TSESTree.Node[] {
  if (!value) return [];
  return leavesOf(value, (node) =>
    node.type === 'ConditionalExpression' ? [node.consequent, node.alternate] : undefined,
  );
}

function mayBeBlank(target: Value): boolean {
  return outcomesOf(target).some((node) => stringValueOf(node)?.toLowerCase() === '_blank');
}

/** What `rel` can be while the target is blank. Where both depend on one condition, their branches go together. */
function relsBeside(target: Value, rel: Value, source: Source): TSESTree.Node[] {
  if (target?.type !== 'ConditionalExpression' || rel?.type !== 'ConditionalExpression') return outcomesOf(rel);
  if (!mayBeBlank(target) || !haveSameTokens(target.test, rel.test, source)) return outcomesOf(rel);
  const branches = ['consequent', 'alternate'] as const;
  return branches.flatMap((branch) => (mayBeBlank(target[branch]) ? outcomesOf(rel[branch]) : []));
}

function wordsOf(rel: TSESTree.Node): string[] {
  const text = rel.type === 'TemplateLiteral' ? rel.quasis.map(({ value }) => value.raw).join(' ') : stringValueOf(rel);
  return text?.toLowerCase().split(/\s+/) ?? [];
}

function addToRel(element: TSESTree.JSXOpeningElement, word: string): Fix {
  return (edit) => {
    const rel = findAttribute(element, 'rel');
    if (!rel) return edit.insertAfter(element.attributes.at(-1)!, ` rel="${word}"`);
    const value = attributeExpressionOf(rel);
    if (!value) return edit.insertAfter(rel, `="${word}"`);
    if (value.type !== 'Literal') return undefined;
    if (typeof value.value !== 'string') return edit.replace(rel.value!, `"${word}"`);
    const others = value.value.replaceAll(word, ' ').split(/\s+/).filter(Boolean);
    return edit.replace(value, JSON.stringify([...others, word].join(' ')));
  };
}

export default defineRule({
  name: 'react/jsx-no-target-blank',
  summary: 'Finds links to other sites that open in a new tab without `rel="noreferrer"`.',
  why: 'The other site learns the address of the page. In browsers from before 2021 it can also send the page elsewhere, through `window.opener`.',
  examples: {
    bad: [jsx('<a href="https://example.com" target="_blank">Docs</a>;')],
    good: [jsx('<a href="https://example.com" target="_blank" rel="noreferrer">Docs</a>;')],
  },
  presets: { react: true },
  options: [
    option.object({
      allowReferrer: option.boolean().default(false).describe('Accepts `noopener` alone.'),
      enforceDynamicLinks: option
        .choice(['always', 'never'])
        .default('always')
        .describe('Whether a computed URL counts as one of another site.'),
      warnOnSpreadAttributes: option
        .boolean()
        .default(false)
        .describe('Assumes the worst of each attribute that a spread may set.'),
      links: option
        .boolean()
        .default(true)
        .describe('Checks `<a>` and the components of the setting `linkComponents`.'),
      forms: option
        .boolean()
        .default(false)
        .describe('Checks `<form>` and the components of the setting `formComponents`.'),
    }),
  ],
  messages: {
    exposed: 'This may open another site in a new tab, and expose this page to it. Add `{{word}}` to its `rel`.',
    add: 'Add `{{word}}` to `rel`.',
  },
  visit({ source, settings, options: [options], report }) {
    const urlAttributes = new Map([
      ...(options.links ? urlAttributesOf('link', settings) : []),
      ...(options.forms ? urlAttributesOf('form', settings) : []),
    ]);
    const word = options.allowReferrer ? 'noopener' : 'noreferrer';

    function mayBeExternal(url: Value): boolean {
      const text = stringValueOf(url);
      if (text !== undefined) return /^(?:\w+:|\/\/)/.test(text);
      return url !== undefined && options.enforceDynamicLinks === 'always';
    }

    return {
      JSXOpeningElement(node) {
        const urls = urlAttributes.get(elementNameOf(node));
        if (!urls) return;
        const valueOf = (name: string): Value => {
          const attribute = findAttribute(node, name);
          return attribute && attributeExpressionOf(attribute);
        };
        const isUnknown = (name: string): boolean => {
          const attribute = findAttribute(node, name);
          return options.warnOnSpreadAttributes && (attribute ? hasSpreadAfter(attribute) : hasSpread(node));
        };
        if (!isUnknown('target') && !mayBeBlank(valueOf('target'))) return;
        if (!urls.some((name) => isUnknown(name) || mayBeExternal(valueOf(name)))) return;
        const rels = isUnknown('rel') ? [] : relsBeside(valueOf('target'), valueOf('rel'), source).map(wordsOf);
        if (rels.length > 0 && rels.every((words) => words.includes(word) || words.includes('noreferrer'))) return;
        const data = { word };
        const isOverridden = isUnknown('rel') && findAttribute(node, 'rel');
        report({
          node,
          messageId: 'exposed',
          data,
          suggestions: isOverridden ? [] : [{ messageId: 'add', data, fix: addToRel(node, word) }],
        });
      },
    };
  },
});
