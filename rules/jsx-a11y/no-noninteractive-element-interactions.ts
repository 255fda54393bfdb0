import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden } from './shared/content.ts';
import { onElement, type Element } from './shared/element.ts';
import { findHandler, FOCUS_HANDLERS, KEY_HANDLERS, MOUSE_HANDLERS } from './shared/handlers.ts';
import { listedFor, namesByTag } from './shared/options.ts';
import { hasInteractiveRole, hasNonInteractiveRole, isPresentational, roleOf } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

const HANDLERS = [...FOCUS_HANDLERS, 'onError', 'onLoad', ...KEY_HANDLERS, ...MOUSE_HANDLERS];

/** A `role` that is no widget makes content of a container, and any other role overrules the element. */
function isContent(element: Element): boolean {
  const nature = natureOf(element);
  if (!roleOf(element)) return nature === 'content';
  if (nature === undefined || nature === 'interactive' || isPresentational(element)) return false;
  return hasNonInteractiveRole(element) && !hasInteractiveRole(element);
}

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-element-interactions',
  summary: 'Finds mouse and key handlers on content, such as list items, images and headings.',
  why: 'Screen readers announce such an element as something to read, so nobody learns that it can be used.',
  examples: {
    bad: [jsx('<li onClick={open}>Orders</li>;')],
    good: [jsx('<li><button onClick={open}>Orders</button></li>;')],
  },
  presets: {
    'jsx-a11y': [
      {
        handlers: ['onClick', 'onError', 'onLoad', 'onMouseDown', 'onMouseUp', 'onKeyPress', 'onKeyDown', 'onKeyUp'],
        alert: ['onKeyUp', 'onKeyDown', 'onKeyPress'],
        body: ['onError', 'onLoad'],
        dialog: ['onKeyUp', 'onKeyDown', 'onKeyPress'],
        iframe: ['onError', 'onLoad'],
        img: ['onError', 'onLoad'],
      },
    ],
  },
  options: [
    namesByTag(
      'Under `handlers`, the handlers to check: by default, those for the mouse, keys, the focus and loading. Under the name of an element, those to allow on it.',
    ),
  ],
  messages: {
    onContent:
      '`<{{tag}}>` is announced as content, so its `{{handler}}` goes unnoticed. Put the handler on a control, such as a `<button>`.',
  },
  visit: ({ settings, options: [lists], report }) =>
    onElement(settings, (element) => {
      const { node, tag } = element;
      if (!isContent(element) || isHidden(element) || element.string('contentEditable') === 'true') return;
      const allowed = listedFor(tag, lists) ?? [];
      const handler = findHandler(
        element,
        (lists['handlers'] ?? HANDLERS).filter((name) => !allowed.includes(name)),
      );
      if (handler) report({ node, messageId: 'onContent', data: { tag, handler } });
    }),
});
