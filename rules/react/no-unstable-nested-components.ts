import { defineRule, option, type TSESTree } from 'tslint-ng';
import {
  contains,
  enclosingFunction,
  findAncestor,
  getPropertyName,
  isCallee,
  isFunction,
  type FunctionNode,
} from 'tslint-ng/ast';
import { attributeNameOf } from '../shared/jsx/attributes.ts';
import { isJsx } from '../shared/jsx/elements.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { hookNameOf } from '../shared/jsx/hooks.ts';
import { ARRAY_CALLBACK_METHODS } from '../shared/syntax/array-callbacks.ts';
import { lastNameOf } from './shared/api.ts';
import { isClassComponent } from './shared/class-components.ts';
import {
  enclosingComponent,
  functionReturning,
  isFunctionComponent,
  returnsElement,
  withWrapperCalls,
} from './shared/components.ts';
import { matchesAnyName } from './shared/globs.ts';

/** Whether the function is known to be called as a plain function, or to be kept by a hook. */
function isUsedInPlace(fn: FunctionNode): boolean {
  const { parent } = fn;
  if (parent.type === 'CallExpression')
    return isCallee(fn) || ARRAY_CALLBACK_METHODS.has(lastNameOf(parent.callee) ?? '');
  const call = functionReturning(fn)?.parent;
  return call?.type === 'CallExpression' && hookNameOf(call.callee) !== undefined;
}

/** The attribute whose value holds the function, with no element or other function between them. */
function attributeHolding(fn: FunctionNode): TSESTree.JSXAttribute | undefined {
  const holder = findAncestor(fn, (node) => node.type === 'JSXAttribute' || isJsx(node) || isFunction(node));
  return holder?.type === 'JSXAttribute' ? holder : undefined;
}

export default defineRule({
  name: 'react/no-unstable-nested-components',
  summary: 'Finds components that are defined while another component renders.',
  why: 'Each render makes a new component, which React takes for a different one. It throws away the DOM and the state of all that the old one rendered.',
  examples: {
    bad: [jsx('function Page() {\n  const Search = () => <input />;\n  return <Search />;\n}')],
    good: [jsx('const Search = () => <input />;\n\nfunction Page() {\n  return <Search />;\n}')],
  },
  options: [
    option.object({
      allowAsProps: option
        .boolean()
        .default(false)
        .describe('Allows any function that is passed as a prop or is a property of an object.'),
      propNamePattern: option
        .string()
        .default('render*')
        .describe('A glob for the props whose function is called, and not rendered as a component.'),
      customValidators: option.list(option.string()).describe('Has no effect, as in eslint-plugin-react.'),
    }),
  ],
  messages: {
    nested:
      'This component is made anew on each render, so its state and DOM are lost each time. Move it out, and pass data as props.',
    asProp:
      'If this function is rendered as a component, its state and DOM are lost on each render. Move it out, or give it a name that fits `{{pattern}}` if it is only called.',
  },
  visit(context) {
    const {
      report,
      options: [{ allowAsProps, propNamePattern: pattern }],
    } = context;

    /** What a field of a class holds is made once, not on each render. */
    function isMadeInRender(node: TSESTree.Node): boolean {
      const maker = enclosingFunction(node);
      const component = maker && enclosingComponent(node, context);
      return component !== undefined && contains(component, maker!);
    }

    function isRenderProp({ parent }: FunctionNode, attribute: TSESTree.JSXAttribute | undefined): boolean {
      if (parent.type === 'Property' && matchesAnyName(getPropertyName(parent) ?? '', [pattern])) return true;
      return attribute !== undefined && matchesAnyName(attributeNameOf(attribute), [pattern, 'children']);
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(fn: FunctionNode) {
        if (!enclosingFunction(fn) || isUsedInPlace(fn) || !returnsElement(fn, context)) return;
        const node = withWrapperCalls(fn, context);
        const attribute = attributeHolding(fn);
        if (node === fn && (attribute || fn.parent.type === 'Property')) {
          if (allowAsProps || isRenderProp(fn, attribute) || !isMadeInRender(fn)) return;
          report({ node, messageId: 'asProp', data: { pattern } });
        } else if (isFunctionComponent(fn, context) && isMadeInRender(node)) report({ node, messageId: 'nested' });
      },
      'ClassDeclaration, ClassExpression, ObjectExpression'(node: TSESTree.Node) {
        if (isClassComponent(node, context) && isMadeInRender(node)) report({ node, messageId: 'nested' });
      },
    };
  },
});
