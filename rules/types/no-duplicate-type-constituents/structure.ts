import type { TSESTree } from 'tslint-ng';
import { walk } from 'tslint-ng/ast';

/** A key that two nodes share if they differ only in layout, comments, parentheses and separators. */
export function structureOf(root: TSESTree.Node): string {
  let key = '';
  for (const node of walk(root)) {
    if (node.type === 'TemplateElement') key += JSON.stringify(node.value.raw);
    for (const value of Object.values(node) as unknown[]) key += `${summaryOf(value)},`;
  }
  return key;
}

/** Of a child, only its presence counts here: the walk comes to it next. */
function summaryOf(value: unknown): string | number {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.length;
  return value ? 1 : 0;
}
