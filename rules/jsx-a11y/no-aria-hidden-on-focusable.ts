import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement, type Element } from './shared/element.ts';
import { hasTabIndex, isInTabOrder } from './shared/focus.ts';

function isFocusableByItself(element: Element): boolean {
  const { tag } = element;
  if (tag === 'a' || tag === 'area') return element.has('href');
  if (tag === 'audio' || tag === 'video') return element.has('controls');
  if (element.isTrue('disabled') || element.string('type') === 'hidden') return false;
  return ['button', 'embed', 'input', 'select', 'summary', 'textarea'].includes(tag);
}

export default defineRule({
  name: 'jsx-a11y/no-aria-hidden-on-focusable',
  summary: 'Finds elements that are hidden from screen readers and that the Tab key reaches.',
  why: 'The focus then lands on something that is not announced, and people lose their place.',
  examples: {
    bad: [jsx('<button aria-hidden="true" />;')],
    good: [jsx('<button aria-hidden="true" tabIndex={-1} />;')],
  },
  messages: {
    focusable:
      'The Tab key reaches this element, but screen readers skip it. Add `tabIndex={-1}`, or remove `aria-hidden`.',
  },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (!element.isTrue('aria-hidden')) return;
      if (hasTabIndex(element) ? isInTabOrder(element) : isFocusableByItself(element))
        report({ node: element.node, messageId: 'focusable' });
    }),
});
