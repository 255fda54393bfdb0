import type { NodeOf, Source, TSESTree } from 'tslint-ng';
import { findAncestor, isNodeOfTypes, statementsOf, walk } from 'tslint-ng/ast';
import { addToGroup, getOrCreate } from '../../shared/collections.ts';

type Mergeable = NodeOf<'ClassDeclaration' | 'TSInterfaceDeclaration'>;

const isMergeable = isNodeOfTypes(['ClassDeclaration', 'TSInterfaceDeclaration']);
const isExport = isNodeOfTypes(['ExportNamedDeclaration', 'ExportDefaultDeclaration']);
const mergeablesByBlock = new WeakMap<TSESTree.Node, Map<string, Mergeable[]>>();

/** The declaration together with its `export`. */
export function statementOf(declaration: Mergeable): TSESTree.Node {
  return isExport(declaration.parent) ? declaration.parent : declaration;
}

/** The classes and interfaces of the same name in the same block, the given one included. */
export function declarationsMergedIn(declaration: Mergeable): readonly Mergeable[] {
  const block = statementOf(declaration).parent!;
  const byName = getOrCreate(mergeablesByBlock, block, () => indexMergeables(block));
  return (declaration.id && byName.get(declaration.id.name)) ?? [declaration];
}

function indexMergeables(block: TSESTree.Node): Map<string, Mergeable[]> {
  const byName = new Map<string, Mergeable[]>();
  for (const statement of statementsOf(block) ?? []) {
    const declaration = isExport(statement) ? statement.declaration : statement;
    if (isMergeable(declaration) && declaration.id) addToGroup(byName, declaration.id.name, declaration);
  }
  return byName;
}

/** The `this` types in a node that mean the class or interface around it. An object type has no `this` type. */
export function thisTypesIn(node: TSESTree.Node): TSESTree.Node[] {
  return [...walk(node, (inner) => inner.type !== 'TSTypeLiteral')].filter((inner) => inner.type === 'TSThisType');
}

/** Whether a type alias can take the interface's place: it could neither merge nor use `this`. */
export function canBecomeAlias(node: TSESTree.TSInterfaceDeclaration): boolean {
  const augmentation = findAncestor(
    node,
    (outer) => outer.type === 'TSModuleDeclaration' && (outer.kind === 'global' || outer.id.type === 'Literal'),
  );
  return !augmentation && declarationsMergedIn(node).length === 1 && thisTypesIn(node.body).length === 0;
}

/** `type Name<T> =` for an interface. */
export function aliasHeadOf({ id, typeParameters }: TSESTree.TSInterfaceDeclaration, source: Source): string {
  return `type ${id.name}${typeParameters ? source.textOf(typeParameters) : ''} =`;
}

/** An interface needs no semicolon before a statement on the same line, but the alias in its place does. */
export function aliasEndOf(node: TSESTree.TSInterfaceDeclaration, source: Source): string {
  const next = source.tokenAfter(node);
  return next?.loc.start.line === node.loc.end.line && next.value !== ';' && next.value !== '}' ? ';' : '';
}
