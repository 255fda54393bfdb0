import type { TSESTree } from 'tslint-ng';

/**
 * - `value`: the expression has a value of its type.
 * - `unless-nullish`: it has such a value, or else `null` or `undefined`.
 * - `contents`: as `unless-nullish`, and its properties, items and results have values of their types.
 */
export type Aspect = 'value' | 'unless-nullish' | 'contents';

export interface Claim {
  node: TSESTree.Node;
  aspect: Aspect;
}

/** The claims that another one rests on, or `false` if nothing can make it hold. */
export type Premises = readonly Claim[] | false;

export function claimsOn(nodes: readonly TSESTree.Node[], ...aspects: Aspect[]): Claim[] {
  return nodes.flatMap((node) => aspects.map((aspect) => ({ node, aspect })));
}

export function allOf(parts: readonly Premises[]): Premises {
  return parts.every((part) => part !== false) && parts.flat();
}
