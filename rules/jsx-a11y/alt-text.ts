import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { hasAriaLabel, hasContent, hasTextIn } from './shared/content.ts';
import { onElement, type Element } from './shared/element.ts';
import { names } from './shared/options.ts';

const KINDS = ['img', 'object', 'area', 'input[type="image"]'] as const;

type Kind = (typeof KINDS)[number];

function isOfKind(element: Element, kind: Kind): boolean {
  return kind === 'input[type="image"]'
    ? element.tag === 'input' && element.string('type') === 'image'
    : element.tag === kind;
}

function problemOf(element: Element, kind: Kind): 'missing' | 'noText' | 'object' | 'presentation' | undefined {
  if (kind === 'object')
    return hasAriaLabel(element) || hasTextIn(element, 'title') || hasContent(element) ? undefined : 'object';
  if (!element.has('alt')) {
    if (kind === 'img' && /^(?:none|presentation)$/.test(element.string('role') ?? '')) return 'presentation';
    return hasAriaLabel(element) ? undefined : 'missing';
  }
  const alt = element.value('alt');
  const isText = alt === '' || (Boolean(alt) && alt !== true);
  return isText || (kind !== 'img' && hasAriaLabel(element)) ? undefined : 'noText';
}

export default defineRule({
  name: 'jsx-a11y/alt-text',
  summary: 'Finds images and embedded objects that have no text alternative.',
  why: 'A screen reader has only that text to tell what the image shows. An empty `alt` marks an image as decoration.',
  examples: {
    bad: [jsx('<img src={photo} />;')],
    good: [jsx('<img src={photo} alt="A red bicycle" />;'), jsx('<img src={border} alt="" />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      elements: option.list(option.choice(KINDS)).default(KINDS).describe('The kinds of element to check.'),
      img: names('Components to check as `img`.'),
      object: names('Components to check as `object`.'),
      area: names('Components to check as `area`.'),
      'input[type="image"]': names('Components to check as image buttons.'),
    }),
  ],
  messages: {
    missing:
      '`<{{tag}}>` has no text for those who cannot see it. Describe it in `alt`, or write `alt=""` if it is decoration.',
    noText: 'The `alt` of `<{{tag}}>` is no text. Describe the image, or write `alt=""` if it is decoration.',
    presentation: 'Mark decoration with `alt=""`, which needs no role.',
    object: '`<{{tag}}>` has no text for those who cannot see it. Give it content, a `title` or an `aria-label`.',
  },
  visit: ({ settings, options: [given], report }) =>
    onElement(settings, (element) => {
      const { node, tag } = element;
      const kind = given.elements.find((name) => isOfKind(element, name) || given[name].includes(tag));
      const messageId = kind && problemOf(element, kind);
      if (messageId) report({ node, messageId, data: { tag } });
    }),
});
