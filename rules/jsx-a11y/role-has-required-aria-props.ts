import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { definitionOf, isHtml, rolesOf } from './shared/roles.ts';
import { suppliesStatesOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/role-has-required-aria-props',
  summary: 'Finds roles that lack an ARIA attribute that they need.',
  why: 'Without it, a screen reader cannot say what state the control is in.',
  examples: {
    bad: [jsx('<div role="checkbox" />;')],
    good: [jsx('<div role="checkbox" aria-checked={isOn} />;'), jsx('<input type="checkbox" role="switch" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { missing: 'The role "{{role}}" is incomplete. Add {{missing}}.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      if (!isHtml(element)) return;
      for (const role of rolesOf(element)) {
        const missing = Object.keys(definitionOf(role)!.requiredProps).filter((name) => !element.has(name));
        if (missing.length === 0 || suppliesStatesOf(element, role)) continue;
        const data = { role, missing: missing.map((name) => `\`${name}\``).join(' and ') };
        report({ node: element.attribute('role')!, messageId: 'missing', data });
      }
    }),
});
