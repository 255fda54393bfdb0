import type { Scopes, TSESTree } from 'tslint-ng';
import { findAncestor } from 'tslint-ng/ast';

/** The declaration that cannot be resolved without the node. Members and signatures are resolved later. */
function ownerOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'TSInterfaceDeclaration') return node;
  const owner = findAncestor(node, ({ type }) => type === 'TSTypeAliasDeclaration' || type === 'TSTypeAnnotation');
  return owner?.type === 'TSTypeAliasDeclaration' ? owner : undefined;
}

/** What the compiler must resolve along with the node, once each index signature has become a `Record`. */
function eagerPartsOf(node: TSESTree.Node, scopes: Scopes): readonly (TSESTree.Node | undefined)[] {
  switch (node.type) {
    case 'TSConditionalType':
      return [node.checkType, node.extendsType, node.trueType, node.falseType];
    case 'TSIndexedAccessType':
      return [node.objectType, node.indexType];
    case 'TSIntersectionType':
    case 'TSUnionType':
      return node.types;
    case 'TSInterfaceDeclaration':
      return node.body.body;
    case 'TSTypeLiteral':
      return node.members;
    case 'TSIndexSignature':
    case 'TSMappedType':
    case 'TSTypeAliasDeclaration':
    case 'TSTypeAnnotation':
    case 'TSTypeOperator':
      return [node.typeAnnotation];
    case 'TSTypeReference': {
      const variable = node.typeName.type === 'Identifier' ? scopes.referenceOf(node.typeName)?.resolved : undefined;
      return [...(variable?.defs.map((def) => def.node) ?? []), ...(node.typeArguments?.params ?? [])];
    }
    default:
      return [];
  }
}

/** Whether the type of the values leads back to the declaration, which an index signature may do but `Record` not. */
export function isCircular(node: TSESTree.Node, value: TSESTree.TypeNode, scopes: Scopes): boolean {
  const owner = ownerOf(node);
  if (!owner) return false;
  const reached = new Set<TSESTree.Node>([value]);
  for (const current of reached) {
    if (current === owner) return true;
    for (const part of eagerPartsOf(current, scopes)) if (part) reached.add(part);
  }
  return false;
}
