import { defineRule, option } from 'tslint-ng';
import { attributeNameOf, attributeStringOf } from '../shared/jsx/attributes.ts';
import { elementNameOf } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { urlAttributesOf } from './shared/settings.ts';

const components = option.list(
  option.object({
    name: option.string().required().describe('The component.'),
    props: option.list(option.string()).required().describe('Its props that hold a URL.'),
  }),
);
const sources = option.object({
  includeFromSettings: option
    .boolean()
    .default(false)
    .describe('Also checks the components of the setting `linkComponents`.'),
});

/** A browser skips spaces and control characters before a URL, and tabs and line breaks within it. */
function isScriptUrl(url: string): boolean {
  return /^[\p{Cc} ]*javascript:/iu.test(url.replaceAll(/[\t\r\n]/g, ''));
}

export default defineRule({
  name: 'react/jsx-no-script-url',
  summary: 'Finds `javascript:` URLs in links.',
  why: 'Such a URL runs its text as code, and React 19 blocks it. Use a button with an event handler.',
  examples: {
    bad: [jsx('<a href="javascript:void(0)" onClick={open}>Open</a>;')],
    good: [jsx('<button type="button" onClick={open}>Open</button>;')],
  },
  options: [
    option
      .anyOf(components, sources)
      .default([])
      .describe('Further components to check, or the second option in their place.'),
    sources,
  ],
  messages: { scriptUrl: 'A `javascript:` URL runs as code, and React 19 blocks it. Use an event handler.' },
  visit({ settings, options: [first, second], report }) {
    const [listed, { includeFromSettings }] = 'includeFromSettings' in first ? [[], first] : [first, second];
    const links = urlAttributesOf('link', includeFromSettings ? settings : {});
    for (const { name, props } of listed) links.set(name, [...(links.get(name) ?? []), ...props]);
    return {
      JSXAttribute(node) {
        const isUrl = links.get(elementNameOf(node.parent))?.includes(attributeNameOf(node));
        if (isUrl && isScriptUrl(attributeStringOf(node) ?? '')) report({ node, messageId: 'scriptUrl' });
      },
    };
  },
});
