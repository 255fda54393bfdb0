import { roleElements, type ARIARoleRelationConcept } from 'aria-query';
import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { knownRolesIn } from './shared/roles.ts';

function asTag({ name, attributes = [] }: ARIARoleRelationConcept): string {
  const fixed = attributes
    .filter(({ value }) => value !== undefined)
    .map((attribute) => ` ${attribute.name}="${attribute.value}"`);
  return `\`<${name}${fixed.join('')}>\``;
}

export default defineRule({
  name: 'jsx-a11y/prefer-tag-over-role',
  summary: 'Finds a `role` for which HTML has an element.',
  why: 'The element brings the keyboard behaviour and the states with it. The role only announces them.',
  examples: {
    bad: [jsx('<div role="button" />;')],
    good: [jsx('<button />;')],
  },
  messages: { useTag: 'HTML has an element for the role "{{role}}". Use {{tags}}.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      for (const value of element.possibleValues('role')) {
        const role = knownRolesIn(value).at(-1);
        const concepts = [...((role && roleElements.get(role)) ?? [])];
        if (concepts.length === 0 || concepts.some(({ name }) => name === element.tag)) continue;
        const tags = [...new Set(concepts.map(asTag))].join(' or ');
        report({ node: element.node, messageId: 'useTag', data: { role, tags } });
        return;
      }
    }),
});
