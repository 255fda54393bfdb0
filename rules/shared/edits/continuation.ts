import type { TSESTree } from 'tslint-ng';

/** Whether the token, at the start of a line, could carry on an expression that ends the line before. */
export function continuesExpression(token: TSESTree.Token | undefined): boolean {
  return token !== undefined && /^[([`/<*+-]/u.test(token.value);
}
