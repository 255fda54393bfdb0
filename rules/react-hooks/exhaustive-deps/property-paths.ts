import type { TSESTree } from 'tslint-ng';
import { isCallee, skipChain } from 'tslint-ng/ast';

/** A variable and the properties read from it, as in `props.user?.name`. */
export interface PropertyPath {
  root: TSESTree.Identifier | TSESTree.JSXIdentifier;
  /** The names joined by dots, with no `?`. */
  key: string;
  /** For the key of each access on the way, whether it is written `?.`. */
  accesses: [key: string, isOptional: boolean][];
}

function extended({ root, key, accesses }: PropertyPath, name: string, isOptional: boolean): PropertyPath {
  return { root, key: `${key}.${name}`, accesses: [...accesses, [`${key}.${name}`, isOptional]] };
}

function propertyNameOf(member: TSESTree.MemberExpression): string | undefined {
  return !member.computed && member.property.type === 'Identifier' ? member.property.name : undefined;
}

/** The path that an item of a list of dependencies spells, if it is one. */
export function writtenPathOf(item: TSESTree.Node): PropertyPath | undefined {
  const node = skipChain(item);
  if (node.type === 'Identifier') return { root: node, key: node.name, accesses: [] };
  if (node.type !== 'MemberExpression') return undefined;
  const name = propertyNameOf(node);
  const path = writtenPathOf(node.object);
  return path && name !== undefined ? extended(path, name, node.optional) : undefined;
}

/** The path that a use of a variable depends on. A method, a write and a ref's `current` depend on their object. */
export function usedPathOf(root: PropertyPath['root']): PropertyPath {
  let path: PropertyPath = { root, key: root.name, accesses: [] };
  for (let node: TSESTree.Node = root; node.parent.type === 'MemberExpression'; node = node.parent) {
    const member: TSESTree.MemberExpression = node.parent;
    const name = propertyNameOf(member);
    if (name === undefined || name === 'current' || isAssigned(member)) break;
    if (isCallee(member) && member.parent.type !== 'TaggedTemplateExpression') break;
    path = extended(path, name, member.optional);
  }
  return path;
}

export function isAssigned(node: TSESTree.Node): boolean {
  return node.parent?.type === 'AssignmentExpression' && node.parent.left === node;
}

/** Whether a change of the value at `inner` always comes with a change at `outer`: `a` covers `a` and `a.b`. */
export function covers(outer: string, inner: string): boolean {
  return inner === outer || inner.startsWith(`${outer}.`);
}

/** A key as code. An access gets `?.` if each use has it, or where nothing uses it, if the list had it. */
export function spell(key: string, used: readonly PropertyPath[], listed: readonly PropertyPath[]): string {
  const spellings = (paths: readonly PropertyPath[], prefix: string): boolean[] =>
    paths.flatMap(({ accesses }) => accesses.filter(([access]) => access === prefix).map(([, optional]) => optional));
  return key.split('.').reduce((text, name, index, names) => {
    const prefix = names.slice(0, index + 1).join('.');
    const inUses = spellings(used, prefix);
    const isOptional = inUses.length > 0 ? inUses.every(Boolean) : spellings(listed, prefix).includes(true);
    return `${text}${isOptional ? '?.' : '.'}${name}`;
  });
}
