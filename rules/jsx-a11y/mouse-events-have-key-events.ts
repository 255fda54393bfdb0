import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement, type Element } from './shared/element.ts';
import { findHandler } from './shared/handlers.ts';
import { names } from './shared/options.ts';
import { isHtml } from './shared/roles.ts';

export default defineRule({
  name: 'jsx-a11y/mouse-events-have-key-events',
  summary: 'Finds elements that react to hovering and not to the focus.',
  why: 'What appears only under the mouse never appears for people who use the keyboard.',
  examples: {
    bad: [jsx('<div onMouseOver={showHint} />;')],
    good: [jsx('<div onMouseOver={showHint} onFocus={showHint} />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({
      hoverInHandlers: names('The handlers that need `onFocus` beside them.', ['onMouseOver']),
      hoverOutHandlers: names('The handlers that need `onBlur` beside them.', ['onMouseOut']),
    }),
  ],
  messages: { mouseOnly: 'The keyboard never triggers `{{handler}}`. Add `{{partner}}` to do the same.' },
  visit({ settings, options: [{ hoverInHandlers, hoverOutHandlers }], report }) {
    function check(element: Element, handlers: readonly string[], partner: string): void {
      const handler = findHandler(element, handlers);
      if (!handler || element.sets(partner)) return;
      report({ node: element.attribute(handler)!, messageId: 'mouseOnly', data: { handler, partner } });
    }
    return onElement(settings, (element) => {
      if (!isHtml(element)) return;
      check(element, hoverInHandlers, 'onFocus');
      check(element, hoverOutHandlers, 'onBlur');
    });
  },
});
