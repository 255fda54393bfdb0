import { defineRule, option } from 'tslint-ng';
import { hasSpread } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { names } from './shared/options.ts';

const ASPECTS = ['noHref', 'invalidHref', 'preferButton'] as const;

function leadsNowhere(address: string | undefined): boolean {
  return address !== undefined && /^(?:#?$|\W*javascript:)/i.test(address);
}

export default defineRule({
  name: 'jsx-a11y/anchor-is-valid',
  summary: 'Finds links that lead nowhere, and links that are used as buttons.',
  why: 'A link with no `href` cannot be reached by keyboard. One that only runs code is announced as a link, but does not act like one.',
  examples: {
    bad: [jsx('<a onClick={save}>Save</a>;'), jsx('<a href="#">Top</a>;')],
    good: [jsx('<button onClick={save}>Save</button>;'), jsx('<a href="#top">Top</a>;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      components: names('Components to check as links.'),
      specialLink: names('Further props that hold the address, such as `to`.'),
      aspects: option.list(option.choice(ASPECTS), 1).default(ASPECTS).describe('The problems to report.'),
    }),
  ],
  messages: {
    noHref: 'This link has no `href`, so the keyboard cannot reach it. Give it an address, or use a `<button>`.',
    invalidHref: 'This link leads nowhere. Give it a real address, or use a `<button>`.',
    preferButton: 'This link only runs code. Use a `<button>`.',
  },
  visit: ({ settings, options: [{ components, specialLink, aspects }], report }) =>
    onElement(settings, (element) => {
      const { node, tag } = element;
      if (tag !== 'a' && !components.includes(tag)) return;
      const addresses = ['href', ...specialLink].filter((name) => element.sets(name));
      const isFine =
        addresses.length === 0 ? hasSpread(node) : !addresses.some((name) => leadsNowhere(element.text(name)));
      if (isFine) return;
      const isButton = element.has('onClick') && aspects.includes('preferButton');
      const messageId = isButton ? 'preferButton' : addresses.length === 0 ? 'noHref' : 'invalidHref';
      if (aspects.includes(messageId)) report({ node, messageId });
    }),
});
