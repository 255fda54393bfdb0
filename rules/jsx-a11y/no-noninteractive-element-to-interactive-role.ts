import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { listedFor, namesByTag } from './shared/options.ts';
import { hasInteractiveRole, roleOf } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

const LIST_ROLES = ['listbox', 'menu', 'menubar', 'radiogroup', 'tablist', 'tree', 'treegrid'];

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-element-to-interactive-role',
  summary: 'Finds content elements that have the role of a control.',
  why: 'The role replaces what the element meant, so a heading or a list is no longer found as one.',
  examples: {
    bad: [jsx('<h2 role="button">Orders</h2>;')],
    good: [jsx('<h2><button>Orders</button></h2>;')],
  },
  presets: {
    'jsx-a11y': [
      {
        ul: LIST_ROLES,
        ol: LIST_ROLES,
        li: ['menuitem', 'menuitemradio', 'menuitemcheckbox', 'option', 'row', 'tab', 'treeitem'],
        table: ['grid'],
        td: ['gridcell'],
        fieldset: ['radiogroup', 'presentation'],
      },
    ],
  },
  options: [namesByTag('The roles to allow, by the name of the element.')],
  messages: {
    promoted: 'The role "{{role}}" replaces the meaning of `<{{tag}}>`. Put a control inside it, or use a `<div>`.',
  },
  visit: ({ settings, options: [allowed], report }) =>
    onElement(settings, (element) => {
      if (!hasInteractiveRole(element) || natureOf(element) !== 'content') return;
      const data = { tag: element.tag, role: roleOf(element)! };
      if (!listedFor(data.tag, allowed)?.includes(data.role))
        report({ node: element.attribute('role')!, messageId: 'promoted', data });
    }),
});
