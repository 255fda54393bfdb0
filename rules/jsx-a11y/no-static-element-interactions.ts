import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { isHidden } from './shared/content.ts';
import { onElement } from './shared/element.ts';
import { findHandler, FOCUS_HANDLERS, KEY_HANDLERS, MOUSE_HANDLERS } from './shared/handlers.ts';
import { expressionRolesOption, names } from './shared/options.ts';
import { hasComputedRole, roleOf } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/no-static-element-interactions',
  summary: 'Finds mouse and key handlers on elements that have no role, such as `div` and `span`.',
  why: 'Screen readers do not announce such an element, so nobody learns that it can be used. If the handler only catches events from controls inside, say so with `role="presentation"`.',
  examples: {
    bad: [jsx('<div onClick={save}>Save</div>;')],
    good: [
      jsx('<button onClick={save}>Save</button>;'),
      jsx('<div role="presentation" onClick={track}><button>Save</button></div>;'),
    ],
  },
  presets: {
    'jsx-a11y': [
      {
        allowExpressionValues: true,
        handlers: ['onClick', 'onMouseDown', 'onMouseUp', 'onKeyPress', 'onKeyDown', 'onKeyUp'],
      },
    ],
  },
  options: [
    option.object({
      handlers: names('The handlers to check.', [...FOCUS_HANDLERS, ...KEY_HANDLERS, ...MOUSE_HANDLERS]),
      allowExpressionValues: expressionRolesOption,
    }),
  ],
  messages: {
    noRole:
      '`<{{tag}}>` has `{{handler}}` and no role, so screen readers do not offer it. Use a control such as `<button>`, or add a `role`.',
  },
  visit: ({ settings, options: [{ handlers, allowExpressionValues }], report }) =>
    onElement(settings, (element) => {
      const handler = findHandler(element, handlers);
      if (!handler || natureOf(element) !== 'static' || roleOf(element) || isHidden(element)) return;
      if (allowExpressionValues && hasComputedRole(element)) return;
      report({ node: element.node, messageId: 'noRole', data: { tag: element.tag, handler } });
    }),
});
