import type { Source, TSESTree } from 'tslint-ng';

/** Whether the token, at the start of a line, could carry on an expression that ends the line before. */
export function continuesExpression(token: TSESTree.Token | undefined): boolean {
  return token !== undefined && /^[([`/<*+-]/u.test(token.value);
}

/** Whether a `[` or a `(` on the next line cannot continue the code that ends at this offset. */
export function endsForGood(end: number, source: Source): boolean {
  for (let node = source.nodeAt(end - 1); node.parent && node.range[1] === end; node = node.parent) {
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') return true;
    if (node.type === 'UpdateExpression' && !node.prefix) return true;
    if (node.type === 'YieldExpression' && !node.argument) return true;
    if (node.type === 'ArrowFunctionExpression' && !node.expression) return true;
  }
  return false;
}
