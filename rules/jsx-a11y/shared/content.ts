import type { TSESTree } from 'tslint-ng';
import { isNullOrUndefined } from 'tslint-ng/ast';
import { hasSpread } from '../../shared/jsx/attributes.ts';
import { isEmptyContainer, isLayoutText } from '../../shared/jsx/children.ts';
import type { Element } from './element.ts';

/** Whether screen readers surely skip the element. */
export function isHidden(element: Element): boolean {
  return (
    element.isTrue('aria-hidden') || (element.tag === 'input' && element.string('type')?.toLowerCase() === 'hidden')
  );
}

/** Whether the attribute is computed, or has a value that is not blank. */
export function hasTextIn(element: Element, name: string): boolean {
  const value = element.value(name);
  return typeof value === 'string' ? value.trim() !== '' : Boolean(value);
}

export function hasAriaLabel(element: Element): boolean {
  return hasTextIn(element, 'aria-label') || hasTextIn(element, 'aria-labelledby');
}

function getsContentFromProps(element: Element): boolean {
  return element.has('children') || element.has('dangerouslySetInnerHTML');
}

/** The children that are rendered, with fragments opened up. */
export function childrenOf({ children }: { children: readonly TSESTree.JSXChild[] }): TSESTree.JSXChild[] {
  return children.flatMap((child) => {
    if (child.type === 'JSXFragment') return childrenOf(child);
    const isNothing =
      child.type === 'JSXExpressionContainer' && (isEmptyContainer(child) || isNullOrUndefined(child.expression));
    return isNothing || isLayoutText(child) ? [] : child;
  });
}

/** Whether the element has a child that screen readers may read. */
export function hasContent(element: Element): boolean {
  return (
    getsContentFromProps(element) ||
    childrenOf(element).some((child) => child.type !== 'JSXElement' || !isHidden(element.child(child)))
  );
}

export interface LabelSearch {
  depth: number;
  /** Further attributes that hold a label. */
  labelAttributes: readonly string[];
  /** Whether a component is a control, which renders no text of its own. */
  isControl: (tag: string) => boolean;
}

/** Whether the element has text or a label within `depth` levels, or something that may render one. */
export function mayHaveLabel(element: Element, search: LabelSearch, depth: number = search.depth): boolean {
  if (hasSpread(element.node) || getsContentFromProps(element) || hasAriaLabel(element)) return true;
  if (['alt', ...search.labelAttributes].some((name) => hasTextIn(element, name))) return true;
  const children = childrenOf(element);
  if (children.length === 0) return /^[A-Z]|\./.test(element.tag) && !search.isControl(element.tag);
  return (
    depth > 0 &&
    children.some((child) => {
      if (child.type === 'JSXElement') return mayHaveLabel(element.child(child), search, depth - 1);
      return child.type !== 'JSXText' || child.value.trim() !== '';
    })
  );
}
