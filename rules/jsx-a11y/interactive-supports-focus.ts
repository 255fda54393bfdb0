import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { hasTabIndex } from './shared/focus.ts';
import { findHandler, KEY_HANDLERS, MOUSE_HANDLERS } from './shared/handlers.ts';
import { names } from './shared/options.ts';
import { isWidgetRole, roleOf } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

const HANDLERS = [...MOUSE_HANDLERS, ...KEY_HANDLERS];

export default defineRule({
  name: 'jsx-a11y/interactive-supports-focus',
  summary: 'Finds elements that act as a control and cannot take the focus.',
  why: 'A role changes only what is announced. Without a `tabIndex`, the keyboard never gets to the element.',
  examples: {
    bad: [jsx('<div role="button" onClick={save} />;')],
    good: [jsx('<div role="button" onClick={save} tabIndex={0} />;')],
  },
  presets: {
    'jsx-a11y': [{ tabbable: ['button', 'checkbox', 'link', 'searchbox', 'spinbutton', 'switch', 'textbox'] }],
  },
  options: [
    option.object({
      tabbable: names('The roles for which the message asks for `tabIndex={0}`, and does not offer `-1`.'),
    }),
  ],
  messages: {
    tabbable: 'The Tab key does not reach this {{role}}. Add `tabIndex={0}`.',
    focusable:
      'This {{role}} cannot take the focus. Add `tabIndex={0}`, or `tabIndex={-1}` if your code moves the focus to it.',
  },
  visit: ({ settings, options: [{ tabbable }], report }) =>
    onElement(settings, (element) => {
      const role = roleOf(element);
      if (!role || !isWidgetRole(role) || natureOf(element) !== 'static' || !findHandler(element, HANDLERS)) return;
      if (hasTabIndex(element) || isHidden(element) || element.value('disabled') || element.isTrue('aria-disabled'))
        return;
      report({ node: element.node, messageId: tabbable.includes(role) ? 'tabbable' : 'focusable', data: { role } });
    }),
});
