import { defineRule, option, type TSESTree } from 'tslint-ng';
import { leavesOf, skipWrappers, stringValueOf } from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { findProp, onElements } from './shared/elements.ts';

function branchesOf(node: TSESTree.Node): TSESTree.Node[] | undefined {
  return node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].map(skipWrappers) : undefined;
}

export default defineRule({
  name: 'react/button-has-type',
  summary: 'Finds a `<button>` whose `type` is missing, invalid or not written out.',
  why: 'A button with no `type` submits the form around it, which often reloads the page by surprise.',
  examples: {
    bad: [jsx('<button onClick={close}>Close</button>;')],
    good: [jsx('<button type="button" onClick={close}>Close</button>;')],
  },
  options: [
    option.object({
      button: option.boolean().default(true).describe('Allows `type="button"`.'),
      submit: option.boolean().default(true).describe('Allows `type="submit"`.'),
      reset: option.boolean().default(true).describe('Allows `type="reset"`.'),
    }),
  ],
  messages: {
    missing: 'This button has no `type`, so it submits its form. Give it one of: {{allowed}}.',
    wrong: 'A button may not have the type `{{type}}` here. Give it one of: {{allowed}}.',
    computed: 'This type cannot be checked. Write a string, or a `?:` between strings.',
  },
  visit(context) {
    const {
      report,
      options: [types],
    } = context;
    const allowedTypes = Object.entries(types).flatMap(([type, isAllowed]) => (isAllowed ? type : []));
    const allowed = allowedTypes.join(', ');
    return onElements(context, (element) => {
      if (element.name !== 'button') return;
      const { node } = element;
      const given = findProp(element, 'type')?.value;
      if (!given) return report({ node, messageId: 'missing', data: { allowed } });
      for (const value of leavesOf(given, branchesOf)) {
        const type = value.type === 'Literal' ? String(value.value) : stringValueOf(value);
        if (type === undefined) report({ node: value, messageId: 'computed' });
        else if (!allowedTypes.includes(type)) report({ node, messageId: 'wrong', data: { type, allowed } });
      }
    });
  },
});
