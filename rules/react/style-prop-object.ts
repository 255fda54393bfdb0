import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isNullLiteral } from 'tslint-ng/ast';
import { jsx } from '../shared/jsx/examples.ts';
import { declaredVariableOf, initialValueOf, isReassigned } from '../shared/variables/initial-values.ts';
import { findProp, onElements } from './shared/elements.ts';

function isNoStyle(node: TSESTree.Node | undefined): boolean {
  return node?.type === 'TemplateLiteral' || (node?.type === 'Literal' && !isNullLiteral(node));
}

export default defineRule({
  name: 'react/style-prop-object',
  summary: 'Finds a `style` prop that is a string or another literal.',
  why: 'Unlike HTML, React takes styles as an object, and throws on anything else.',
  examples: { bad: [jsx('<p style="color: red" />;')], good: [jsx("<p style={{ color: 'red' }} />;")] },
  options: [
    option.object({
      allow: option.list(option.string()).default([]).describe('Components whose `style` may be anything.'),
    }),
  ],
  messages: { notObject: "`style` must be an object. Write it as in `{ color: 'red' }`." },
  visit(context) {
    const {
      scopes,
      report,
      options: [{ allow }],
    } = context;
    return onElements(context, (element) => {
      const style = findProp(element, 'style');
      if (!style?.value || allow.includes(element.name)) return;
      const { node, value } = style;
      if (isNoStyle(value))
        return report({ node: node.type === 'JSXAttribute' ? node : value, messageId: 'notObject' });
      const variable = value.type === 'Identifier' ? declaredVariableOf(value, scopes) : undefined;
      if (variable && isNoStyle(initialValueOf(variable)) && !isReassigned(variable))
        report({ node: value, messageId: 'notObject' });
    });
  },
});
