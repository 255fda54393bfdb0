import type { Source, TSESTree } from 'tslint-ng';

/** The `//` and block comments, without the HTML comments of a component's template. */
export function scriptCommentsOf({ comments, text }: Source): TSESTree.Comment[] {
  return comments.filter(({ range }) => text[range[0]] === '/');
}

/** Whether the comment speaks to this linter, ESLint or TSLint. */
export function isLinterDirective({ type, value }: TSESTree.Comment): boolean {
  if (/^\s*(?:eslint-|tslint-ng-|tslint:)/u.test(value)) return true;
  return type === 'Block' && /^\s*(?:eslint|tslint-ng|globals?|exported)\s/u.test(value);
}
