import type { ARIAPropertyDefinition } from 'aria-query';
import { defineRule } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { ariaAttributesOf } from './shared/aria-attributes.ts';
import { isSet, onElement, UNKNOWN, valueOf } from './shared/element.ts';
import { wordsOf } from './shared/roles.ts';

/** What the attribute takes, if the value is not that. */
function expectationOf(
  value: unknown,
  { type, values = [], allowundefined }: ARIAPropertyDefinition,
): string | undefined {
  if (type === 'integer' || type === 'number') {
    const isNumber = typeof value === 'number' || (typeof value === 'string' && value.trim() !== '');
    return isNumber && !Number.isNaN(Number(value)) ? undefined : 'a number';
  }
  if (type === 'string' || type === 'id' || type === 'idlist')
    return typeof value === 'string' ? undefined : 'a string';
  const flags = ['true', 'false', ...(type === 'tristate' ? ['mixed'] : []), ...(allowundefined ? ['undefined'] : [])];
  const allowed = type === 'boolean' || type === 'tristate' ? flags : values.map(String);
  const text = String(value).toLowerCase();
  if ((type === 'tokenlist' ? wordsOf(text) : [text]).every((word) => allowed.includes(word))) return undefined;
  return `${type === 'tokenlist' ? 'any' : 'one'} of ${allowed.map((word) => `\`${word}\``).join(', ')}`;
}

export default defineRule({
  name: 'jsx-a11y/aria-proptypes',
  summary: 'Finds ARIA attributes whose value is not one that they take.',
  why: 'Browsers read such a value as the default, so screen readers announce the wrong state.',
  examples: {
    bad: [jsx('<div aria-hidden="yes" />;'), jsx('<th aria-sort="up" />;')],
    good: [jsx('<div aria-hidden="true" />;'), jsx('<th aria-sort="ascending" />;')],
  },
  presets: { 'jsx-a11y': true },
  messages: { wrongValue: '`{{name}}` does not take this value. Give it {{expected}}.' },
  visit: ({ settings, report }) =>
    onElement(settings, (element) => {
      for (const { node, name, definition } of ariaAttributesOf(element)) {
        const value = valueOf(node);
        const expected = isSet(value) && value !== UNKNOWN && expectationOf(value, definition);
        if (expected) report({ node, messageId: 'wrongValue', data: { name, expected } });
      }
    }),
});
