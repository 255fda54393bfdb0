import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { implicitRoleOf } from './shared/implicit-roles.ts';
import { listedFor, namesByTag } from './shared/options.ts';

export default defineRule({
  name: 'jsx-a11y/no-redundant-roles',
  summary: 'Finds a `role` that the element has anyway.',
  why: 'It adds nothing, and is left behind wrong when the element is changed.',
  examples: {
    bad: [jsx('<button role="button" />;')],
    good: [jsx('<button />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    namesByTag('The roles to allow, by the name of the element. Unless `nav` is listed, it may have `navigation`.'),
  ],
  messages: { redundant: '`<{{tag}}>` has the role "{{role}}" by itself. Remove `role`.' },
  visit: ({ settings, options: [allowed], report }) =>
    onElement(settings, (element) => {
      const { node, tag } = element;
      const role = element.string('role')?.toLowerCase();
      if (role === undefined || role !== implicitRoleOf(element)) return;
      if (!listedFor(tag, { nav: ['navigation'], ...allowed })?.includes(role))
        report({ node, messageId: 'redundant', data: { tag, role } });
    }),
});
