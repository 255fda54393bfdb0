import { defineRule, type Scopes } from 'tslint-ng';
import { jsx } from '../shared/jsx/examples.ts';
import { declaredVariableOf, initialValueOf } from '../shared/variables/initial-values.ts';
import { onElements, propsOf, type Props } from './shared/elements.ts';

/** The names of the props, with those of the objects in variables that are spread. */
function propNamesOf({ props, spreads }: Props, scopes: Scopes): string[] {
  const names = props.map(({ name }) => name);
  const sources = new Set(spreads);
  for (const spread of sources) {
    const value = spread.type === 'Identifier' ? initialValueOf(declaredVariableOf(spread, scopes)) : undefined;
    const found = propsOf(value ? [value] : []);
    names.push(...found.props.map(({ name }) => name));
    for (const further of found.spreads) sources.add(further);
  }
  return names;
}

export default defineRule({
  name: 'react/no-danger-with-children',
  summary: 'Finds elements that have both children and `dangerouslySetInnerHTML`.',
  why: 'Each of them sets the content of the element, and React throws when it gets both.',
  examples: {
    bad: [jsx('<p dangerouslySetInnerHTML={{ __html: html }}>Loading</p>;')],
    good: [jsx('<p dangerouslySetInnerHTML={{ __html: html }} />;')],
  },
  presets: { react: true },
  messages: {
    both: 'React throws when an element has both children and `dangerouslySetInnerHTML`. Remove one of them.',
  },
  visit: (context) =>
    onElements(context, (element) => {
      const names = propNamesOf(element, context.scopes);
      if (names.includes('dangerouslySetInnerHTML') && (element.children.length > 0 || names.includes('children'))) {
        context.report({ node: element.node, messageId: 'both' });
      }
    }),
});
