import type { TSESTree } from 'tslint-ng';
import { isNodeOfTypes } from 'tslint-ng/ast';

/** `<a />` or `<></>`. */
export type Jsx = TSESTree.JSXElement | TSESTree.JSXFragment;

export const isJsx = isNodeOfTypes(['JSXElement', 'JSXFragment']);

/** A tag's or an attribute's name as written: `a`, `Menu.Item` or `xlink:href`. */
export function jsxNameOf(name: TSESTree.JSXTagNameExpression): string {
  if (name.type === 'JSXIdentifier') return name.name;
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`;
  return `${jsxNameOf(name.object)}.${name.property.name}`;
}

export function elementNameOf(element: TSESTree.JSXElement | TSESTree.JSXOpeningElement): string {
  return jsxNameOf((element.type === 'JSXElement' ? element.openingElement : element).name);
}

/** Whether the tag names an element of the platform, such as `div` or `my-card`, and not a variable. */
export function isHostElement({ name }: TSESTree.JSXOpeningElement): boolean {
  return name.type === 'JSXNamespacedName' || (name.type === 'JSXIdentifier' && /^[a-z]|-/.test(name.name));
}
