import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import esquery from 'esquery';
import { messageOf } from '../base/errors.ts';
import type { NodePattern } from './walk.ts';

const ALL_TYPES = Object.keys(visitorKeys);
const OPTIONS = { visitorKeys } as esquery.ESQueryOptions;

export function compileSelector(text: string): NodePattern {
  let selector: esquery.Selector;
  try {
    selector = esquery.parse(text);
  } catch (cause) {
    throw new Error(`"${text}" is not a selector: ${messageOf(cause)}`, { cause });
  }
  return {
    types: possibleTypes(selector),
    matches: (node) => esquery.matches(node as never, selector, ancestorsOf(node) as never, OPTIONS),
  };
}

/** Narrows the nodes to try, since matching costs far more than the walk. */
function possibleTypes(selector: esquery.Selector): readonly string[] {
  switch (selector.type) {
    case 'identifier':
      return ALL_TYPES.filter((type) => type.toLowerCase() === selector.value.toLowerCase());
    case 'child':
    case 'descendant':
    case 'sibling':
    case 'adjacent':
      return possibleTypes(selector.right);
    case 'matches':
      return [...new Set(selector.selectors.flatMap(possibleTypes))];
    case 'compound':
      return selector.selectors.map(possibleTypes).reduce((a, b) => a.filter((type) => b.includes(type)));
    default:
      return ALL_TYPES;
  }
}

function ancestorsOf(node: TSESTree.Node): TSESTree.Node[] {
  const ancestors: TSESTree.Node[] = [];
  for (let current = node.parent; current; current = current.parent) ancestors.push(current);
  return ancestors;
}
