import { defineRule, option, type TSESTree } from 'tslint-ng';
import { contains, enclosingFunction } from 'tslint-ng/ast';
import { attributeExpressionOf, findAttribute } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { constructionIn } from '../shared/syntax/constructions.ts';
import { declaredVariableOf, initialValueOf } from '../shared/variables/initial-values.ts';
import { lastNameOf } from './shared/api.ts';
import { enclosingComponent } from './shared/components.ts';

function isCallOf(node: TSESTree.Node | undefined, name: string): boolean {
  return node?.type === 'CallExpression' && lastNameOf(node.callee) === name;
}

export default defineRule({
  name: 'react/jsx-no-constructed-context-values',
  summary: "Finds a context's value that is made anew on each render.",
  why: 'React compares the values of a context by identity. A new object, array or function makes each component that reads the context render again.',
  examples: {
    bad: [jsx('function App({ user }) {\n  return <Session.Provider value={{ user }} />;\n}')],
    good: [
      jsx(
        'function App({ user }) {\n  const session = useMemo(() => ({ user }), [user]);\n  return <Session.Provider value={session} />;\n}',
      ),
    ],
  },
  options: [
    option
      .record(option.boolean())
      .describe('Has no effect. ESLint does not check the options of this rule, so configs may have some.'),
  ],
  messages: {
    constructed:
      'This {{kind}} is new on each render, so all readers of the context on line {{line}} render again. Wrap it in `{{hook}}`.',
  },
  visit(context) {
    const { scopes, report } = context;

    function isProvider({ name }: TSESTree.JSXOpeningElement): boolean {
      if (name.type === 'JSXMemberExpression') return name.property.name === 'Provider';
      return (
        name.type === 'JSXIdentifier' && isCallOf(initialValueOf(declaredVariableOf(name, scopes)), 'createContext')
      );
    }

    return {
      JSXOpeningElement(element) {
        const attribute = findAttribute(element, 'value');
        const value = attribute && attributeExpressionOf(attribute);
        if (!value || !isProvider(element) || isCallOf(enclosingFunction(element)?.parent, 'useMemo')) return;
        const component = enclosingComponent(element, context);
        if (!component) return;
        const construction = constructionIn(value, (name) => {
          const initial = initialValueOf(declaredVariableOf(name, scopes));
          return initial && initial !== component && contains(component, initial) ? initial : undefined;
        });
        if (!construction) return;
        const { node, kind } = construction;
        const hook = kind === 'function' ? 'useCallback' : 'useMemo';
        report({ node, messageId: 'constructed', data: { kind, hook, line: element.loc.start.line } });
      },
    };
  },
});
