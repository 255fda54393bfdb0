import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement, UNKNOWN, valueOf } from './shared/element.ts';
import { ignoreNonDomOption, names } from './shared/options.ts';
import { definitionOf, isHtml, wordsOf } from './shared/roles.ts';

export default defineRule({
  name: 'jsx-a11y/aria-role',
  summary: 'Finds roles that do not exist or are abstract.',
  why: 'Browsers ignore such a role, so the element is announced as if it had none.',
  examples: {
    bad: [jsx('<div role="datepicker" />;'), jsx('<div role="widget" />;')],
    good: [jsx('<div role="dialog" />;')],
  },
  presets: { 'jsx-a11y': true },
  options: [
    option.object({ allowedInvalidRoles: names('Further roles to accept.'), ignoreNonDOM: ignoreNonDomOption }),
  ],
  messages: { invalid: '"{{role}}" is no role that an element can have. Use one of the concrete ARIA roles.' },
  visit: ({ source, settings, options: [{ allowedInvalidRoles, ignoreNonDOM }], report }) =>
    onElement(settings, (element) => {
      const node = element.attribute('role');
      if (!node || (ignoreNonDOM && !isHtml(element))) return;
      const value = valueOf(node);
      if (value === undefined || value === UNKNOWN) return;
      const words = typeof value === 'string' ? wordsOf(value) : [node.value ? source.textOf(node.value) : ''];
      const role = words.find((word) => definitionOf(word)?.abstract !== false && !allowedInvalidRoles.includes(word));
      if (role !== undefined) report({ node, messageId: 'invalid', data: { role } });
    }),
});
