import type { Reference, Scope } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import type { Scopes } from '../scopes.ts';

/** A rule's `scopes` or, as in typescript-eslint, any one scope of the file. */
export type ScopesOrScope = Scopes | Scope;

export type ScopeLookup = Pick<Scopes, 'global' | 'referenceOf'>;

const lookups = new WeakMap<Scope, ScopeLookup>();

export function lookupIn(given: ScopesOrScope): ScopeLookup {
  if ('referenceOf' in given) return given;
  let global = given;
  while (global.upper) global = global.upper;
  if (!lookups.has(global)) lookups.set(global, indexReferences(global));
  return lookups.get(global)!;
}

function indexReferences(global: Scope): ScopeLookup {
  const references = new Map<TSESTree.Node, Reference>();
  const pending = [global];
  for (let scope = pending.pop(); scope; scope = pending.pop()) {
    for (const reference of scope.references) references.set(reference.identifier, reference);
    for (const child of scope.childScopes) pending.push(child);
  }
  return { global, referenceOf: (identifier) => references.get(identifier) };
}
