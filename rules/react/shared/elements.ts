import type { TSESTree, Visitors } from 'tslint-ng';
import { getPropertyName, skipWrappers, stringValueOf } from 'tslint-ng/ast';
import { attributeExpressionOf, attributeNameOf } from '../../shared/jsx/attributes.ts';
import { renderedChildrenOf } from '../../shared/jsx/children.ts';
import { elementNameOf } from '../../shared/jsx/elements.ts';
import { isReactCall } from './api.ts';
import type { ReactContext } from './settings.ts';

export interface Prop {
  name: string;
  node: TSESTree.JSXAttribute | TSESTree.Property;
  /** Without braces and type wrappers. A bare attribute has none. */
  value: TSESTree.Node | undefined;
}

export interface Props {
  props: Prop[];
  /** The expressions that give further props. */
  spreads: TSESTree.Node[];
}

/** An element, be it written as JSX or as a call of `createElement`. */
export interface Element extends Props {
  node: TSESTree.CallExpression | TSESTree.JSXElement;
  /** The tag, or the component as it is written. */
  name: string;
  /** Without braces. */
  children: TSESTree.Node[];
}

function gather(node: TSESTree.Node, found: Props): void {
  if (node.type === 'JSXAttribute') {
    found.props.push({ name: attributeNameOf(node), node, value: attributeExpressionOf(node) });
  } else if (node.type === 'Property') {
    const name = getPropertyName(node);
    if (name !== null) found.props.push({ name, node, value: skipWrappers(node.value) });
  } else {
    const value = skipWrappers(
      node.type === 'JSXSpreadAttribute' || node.type === 'SpreadElement' ? node.argument : node,
    );
    if (value.type !== 'ObjectExpression') found.spreads.push(value);
    else for (const property of value.properties) gather(property, found);
  }
}

/** The props that attributes or objects give, those in a spread of an object literal included. */
export function propsOf(nodes: readonly TSESTree.Node[]): Props {
  const found: Props = { props: [], spreads: [] };
  for (const node of nodes) gather(node, found);
  return found;
}

/** Of several, the last counts. */
export function findProp({ props }: Props, name: string): Prop | undefined {
  return props.findLast((prop) => prop.name === name);
}

/** Listeners that give each element of the file to `check`. */
export function onElements(context: ReactContext, check: (element: Element) => void): Visitors {
  return {
    JSXElement(node) {
      const children = renderedChildrenOf(node).map((child) =>
        child.type === 'JSXExpressionContainer' ? child.expression : child,
      );
      check({ node, name: elementNameOf(node), children, ...propsOf(node.openingElement.attributes) });
    },
    CallExpression(node) {
      const [type] = node.arguments;
      if (!type || !isReactCall(node, ['createElement'], context)) return;
      const name = stringValueOf(type) ?? context.source.textOf(type);
      check({ node, name, children: node.arguments.slice(2), ...propsOf(node.arguments.slice(1, 2)) });
    },
  };
}
