import { defineRule, option } from 'tslint-ng';
import { isBooleanLiteral } from 'tslint-ng/ast';
import { attributeNameOf } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';

export default defineRule({
  name: 'react/jsx-boolean-value',
  summary: 'Finds true attributes that are not written in the chosen way, with or without `={true}`.',
  why: '`disabled` and `disabled={true}` mean the same. One spelling is easier to read and to search for.',
  examples: { bad: [jsx('<input disabled={true} />;')], good: [jsx('<input disabled />;')] },
  fixable: true,
  options: [
    option.choice(['always', 'never']).default('never').describe('Whether `={true}` is written.'),
    option.object({
      always: option.list(option.string()).describe('With `"never"`, the attributes that do have `={true}`.'),
      never: option.list(option.string()).describe('With `"always"`, the attributes that do not have it.'),
      assumeUndefinedIsFalse: option
        .boolean()
        .default(false)
        .describe('Where `={true}` is not written, demands that a false attribute is left out.'),
    }),
  ],
  checkOptions: ([style, exceptions]) =>
    exceptions[style] ? `"${style}" is the style for all attributes, so it cannot also list exceptions.` : undefined,
  messages: {
    add: '`{{name}}` has no value. Write `{{name}}={true}`.',
    omit: '`{{name}}` is true without a value. Remove `={true}`.',
    omitFalse: '`{{name}}` counts as false when it is left out. Remove it.',
    remove: 'Remove the attribute.',
  },
  visit: ({ options: [style, { always, never, assumeUndefinedIsFalse }], report }) => ({
    JSXAttribute(node) {
      const { value } = node;
      const data = { name: attributeNameOf(node) };
      if (style === 'always' ? !never?.includes(data.name) : always?.includes(data.name)) {
        if (!value) report({ node, messageId: 'add', data, fix: (edit) => edit.insertAfter(node, '={true}') });
        return;
      }
      if (value?.type !== 'JSXExpressionContainer' || !isBooleanLiteral(value.expression)) return;
      if (value.expression.value) {
        report({ node, messageId: 'omit', data, fix: (edit) => edit.remove([node.name.range[1], node.range[1]]) });
      } else if (assumeUndefinedIsFalse) {
        report({
          node,
          messageId: 'omitFalse',
          data,
          suggestions: [{ messageId: 'remove', fix: (edit) => edit.remove(node) }],
        });
      }
    },
  }),
});
