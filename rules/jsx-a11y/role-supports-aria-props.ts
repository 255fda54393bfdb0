import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { ariaAttributesOf } from './shared/aria-attributes.ts';
import { isSet, onElement, valueOf } from './shared/element.ts';
import { implicitRoleOf } from './shared/implicit-roles.ts';
import { definitionOf, roleOf } from './shared/roles.ts';

/** ARIA 1.3 allows these on every role, which aria-query does not record. */
const NEW_GLOBALS = new Set(['aria-braillelabel', 'aria-brailleroledescription', 'aria-description']);

export default defineRule({
  name: 'jsx-a11y/role-supports-aria-props',
  summary: 'Finds ARIA attributes that the role of their element does not have.',
  why: 'Screen readers ignore them, so the state that they are meant to tell is lost.',
  examples: {
    bad: [jsx('<li aria-checked="true" />;'), jsx('<div role="link" aria-selected="true" />;')],
    good: [jsx('<li role="menuitemcheckbox" aria-checked="true" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: {
    explicit: 'The role "{{role}}" has no `{{name}}`. Remove it, or use a role that has it.',
    implicit:
      '`<{{tag}}>` has the role "{{role}}", which has no `{{name}}`. Remove it, or give the element a role that has it.',
  },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      const isExplicit = element.sets('role');
      const role = isExplicit ? roleOf(element) : implicitRoleOf(element);
      if (!role) return;
      // The two are one role, and aria-query lists its attributes under the older name only.
      const { props } = definitionOf(role === 'none' ? 'presentation' : role)!;
      for (const { node, name } of ariaAttributesOf(element)) {
        if (name in props || NEW_GLOBALS.has(name) || !isSet(valueOf(node))) continue;
        report({
          node: element.node,
          messageId: isExplicit ? 'explicit' : 'implicit',
          data: { tag: element.tag, role, name },
        });
      }
    }),
});
