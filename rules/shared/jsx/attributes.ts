import type { TSESTree } from 'tslint-ng';
import { getStaticValue, skipWrappers, stringValueOf } from 'tslint-ng/ast';
import { jsxNameOf } from './elements.ts';

export function attributeNameOf(attribute: TSESTree.JSXAttribute): string {
  return jsxNameOf(attribute.name);
}

/** The attributes that are written out, so without spreads. */
export function attributesOf(element: TSESTree.JSXOpeningElement): TSESTree.JSXAttribute[] {
  return element.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
}

/** The attribute of that name. Of several, it is the last, whose value the element gets. */
export function findAttribute(
  element: TSESTree.JSXOpeningElement,
  name: string,
  { ignoreCase = false } = {},
): TSESTree.JSXAttribute | undefined {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const wanted = fold(name);
  return element.attributes.findLast(
    (attribute): attribute is TSESTree.JSXAttribute =>
      attribute.type === 'JSXAttribute' && fold(attributeNameOf(attribute)) === wanted,
  );
}

/** Whether a `{...props}` may add any attribute. */
export function hasSpread(element: TSESTree.JSXOpeningElement): boolean {
  return element.attributes.some(({ type }) => type === 'JSXSpreadAttribute');
}

/** Whether a `{...props}` follows the attribute, and so may replace its value. */
export function hasSpreadAfter({ parent, range }: TSESTree.JSXAttribute): boolean {
  return parent.attributes.some((other) => other.type === 'JSXSpreadAttribute' && other.range[0] > range[0]);
}

/** What follows the `=`, without braces and type wrappers. A bare attribute has nothing. */
export function attributeExpressionOf({ value }: TSESTree.JSXAttribute): TSESTree.Node | undefined {
  if (!value) return undefined;
  return value.type === 'JSXExpressionContainer' ? skipWrappers(value.expression) : value;
}

/** The text of `a="b"`, `a={'b'}` or a template with no substitutions. */
export function attributeStringOf(attribute: TSESTree.JSXAttribute | undefined): string | undefined {
  return attribute && stringValueOf(attributeExpressionOf(attribute));
}

/** `{ value }` if the attribute's own text settles its value, and else `null`. A bare attribute is `true`. */
export function staticAttributeValueOf(attribute: TSESTree.JSXAttribute): { value: unknown } | null {
  const expression = attributeExpressionOf(attribute);
  if (!expression) return { value: true };
  if (expression.type === 'Identifier' && expression.name === 'undefined') return { value: undefined };
  return getStaticValue(expression);
}
