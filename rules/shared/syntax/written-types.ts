import type { Syntax, TSESTree } from 'tslint-ng';

/** `Map` for `Map<K, V>`. `undefined` for a qualified name, and for any node but a type reference. */
export function referencedName(node: TSESTree.Node | undefined): string | undefined {
  return node?.type === 'TSTypeReference' && node.typeName.type === 'Identifier' ? node.typeName.name : undefined;
}

/** The form in which the text of a type is compared with one from the config. */
export function withoutSpace(text: string): string {
  return text.replace(/\s/g, '');
}

/** Whether the name occurs in a piece of a declaration. */
export function mentions(syntax: Syntax | undefined, name: string): boolean {
  if (syntax?.kind === 'Identifier') return syntax.value === name;
  return syntax?.children.some((child) => mentions(child, name)) ?? false;
}
