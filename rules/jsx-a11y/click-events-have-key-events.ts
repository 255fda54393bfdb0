import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { findHandler, KEY_HANDLERS } from './shared/handlers.ts';
import { isHtml, isPresentational } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/click-events-have-key-events',
  summary: 'Finds elements that react to a click and to no key.',
  why: 'Only controls such as `button` turn a key press into a click. On any other element, people who use no mouse cannot trigger the action.',
  examples: {
    bad: [jsx('<div onClick={open} />;')],
    good: [
      jsx('<button onClick={open} />;'),
      jsx('<div role="button" tabIndex={0} onClick={open} onKeyDown={openOnEnter} />;'),
    ],
  },
  presets: { 'jsx-a11y': true },
  messages: {
    noKey: 'The keyboard cannot trigger the `onClick` of `<{{tag}}>`. Use a `<button>`, or add `onKeyDown`.',
  },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (!element.sets('onClick') || !isHtml(element) || isHidden(element) || isPresentational(element)) return;
      if (natureOf(element) === 'interactive' || findHandler(element, KEY_HANDLERS)) return;
      report({ node: element.node, messageId: 'noKey', data: { tag: element.tag } });
    }),
});
