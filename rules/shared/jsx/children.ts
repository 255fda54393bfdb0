import type { TSESTree } from 'tslint-ng';
import type { Jsx } from './elements.ts';

/** White space with a line break in it, which only lays the source out: JSX drops it. */
export function isLayoutText(child: TSESTree.Node): boolean {
  return child.type === 'JSXText' && /^[ \t\r\n]*$/.test(child.raw) && child.raw.includes('\n');
}

/** `{}`, or braces with only a comment in them. */
export function isEmptyContainer(child: TSESTree.Node): boolean {
  return child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression';
}

/** The children that the element gets at run time. */
export function renderedChildrenOf({ children }: Jsx): TSESTree.JSXChild[] {
  return children.filter((child) => !isLayoutText(child) && !isEmptyContainer(child));
}
