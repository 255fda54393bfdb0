import type { Range, Source, TSESTree } from 'tslint-ng';

export function namedSpecifiersOf(node: TSESTree.ImportDeclaration): TSESTree.ImportSpecifier[] {
  return node.specifiers.filter((specifier) => specifier.type === 'ImportSpecifier');
}

export function defaultSpecifierOf(node: TSESTree.ImportDeclaration): TSESTree.ImportDefaultSpecifier | undefined {
  return node.specifiers.find((specifier) => specifier.type === 'ImportDefaultSpecifier');
}

/** `import type Name from`, which can have no braces beside it. */
export function importsDefaultType(node: TSESTree.ImportDeclaration): boolean {
  return node.importKind === 'type' && defaultSpecifierOf(node) !== undefined;
}

export function importsNamespace(node: TSESTree.ImportDeclaration): boolean {
  return node.specifiers.some((specifier) => specifier.type === 'ImportNamespaceSpecifier');
}

/** The list of names with its braces. The braces of `with { … }` are not it. */
export function bracesOf(node: TSESTree.ImportDeclaration, source: Source): Range | undefined {
  const head: Range = [node.range[0], node.source.range[0]];
  const opening = source.findToken(head, '{');
  return opening && [opening.range[0], source.lastToken(head, '}').range[1]];
}

/** From the comma after the default import to the end of the braces. */
export function bracesAfterDefault(braces: Range, source: Source): Range {
  return [source.tokenBefore(braces, ',').range[0], braces[1]];
}
