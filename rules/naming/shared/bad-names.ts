import type { Visitors } from 'tslint-ng';
import { isFixedName, type Name } from './name-roles.ts';

/** Reports each name that passes the test, and only once where two nodes share its text, as in `{ name }`. */
export function visitBadNames(isBad: (node: Name) => boolean, report: (node: Name) => void): Visitors {
  const reported = new Set<number>();
  return {
    'Identifier, PrivateIdentifier'(node: Name) {
      if (!isBad(node) || isFixedName(node) || reported.has(node.range[0])) return;
      reported.add(node.range[0]);
      report(node);
    },
  };
}
