import { defineRule, option } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { onElement } from './shared/element.ts';
import { isInTabOrder } from './shared/focus.ts';
import { expressionRolesOption, names } from './shared/options.ts';
import { hasComputedRole, hasInteractiveRole, isHtml } from './shared/roles.ts';
import { natureOf } from './shared/semantics.ts';

export default defineRule({
  name: 'jsx-a11y/no-noninteractive-tabindex',
  summary: 'Finds elements that the Tab key reaches and that are no controls.',
  why: 'Each such stop costs a key press and offers nothing to do. Screen readers reach content without it.',
  examples: {
    bad: [jsx('<article tabIndex={0} />;')],
    good: [jsx('<article tabIndex={-1} />;'), jsx('<div role="button" tabIndex={0} />;')],
  },
  presets: { 'jsx-a11y': [{ tags: [], roles: ['tabpanel'], allowExpressionValues: true }] },
  options: [
    option.object({
      tags: names('Elements to allow.'),
      roles: names('Roles to allow.'),
      allowExpressionValues: expressionRolesOption,
    }),
  ],
  messages: {
    needlessStop: 'The Tab key stops at `<{{tag}}>`, which is no control. Remove `tabIndex`, or make it `-1`.',
  },
  visit: ({ settings, options: [{ tags, roles, allowExpressionValues }], report }) =>
    onElement(settings, (element) => {
      const { tag } = element;
      if (
        !isInTabOrder(element) ||
        !isHtml(element) ||
        natureOf(element) === 'interactive' ||
        hasInteractiveRole(element)
      )
        return;
      if (
        tags.includes(tag) ||
        roles.includes(element.string('role') ?? '') ||
        (allowExpressionValues && hasComputedRole(element))
      )
        return;
      report({ node: element.attribute('tabIndex')!, messageId: 'needlessStop', data: { tag } });
    }),
});
