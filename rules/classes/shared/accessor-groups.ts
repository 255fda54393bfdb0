import type { NodeOf, Range, Source, TSESTree, Visitors } from 'tslint-ng';
import { functionHeadRange, getMemberKey, type FunctionNode } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';

type AccessorNode = NodeOf<'MethodDefinition' | 'Property' | 'TSMethodSignature'>;

export interface PlacedAccessor {
  node: AccessorNode;
  /** Its place among the members around it. */
  index: number;
}

/** The getters and the setters of one property. */
export type AccessorGroup = Record<'get' | 'set', PlacedAccessor[]>;

function isAccessor(member: TSESTree.Node): member is AccessorNode & { kind: 'get' | 'set' } {
  return member.type !== 'TSAbstractMethodDefinition' && 'kind' in member && /^[gs]et$/u.test(member.kind);
}

function propertyIdOf(node: AccessorNode, source: Source): string {
  const key = getMemberKey(node) ?? source.tokensOf(node.key).map(({ value }) => value);
  return JSON.stringify([node.type === 'MethodDefinition' && node.static, node.key.type === 'PrivateIdentifier', key]);
}

/** Visits the accessors of object literals and, as asked, of classes and types, by the property that they define. */
export function visitAccessorGroups(
  source: Source,
  { inClasses, inTypes }: { inClasses: boolean; inTypes: boolean },
  check: (group: AccessorGroup) => void,
): Visitors {
  function visitMembers(members: readonly TSESTree.Node[]): void {
    if (!members.some(isAccessor)) return;
    const groups = new Map<string, AccessorGroup>();
    for (const [index, node] of members.entries()) {
      if (!isAccessor(node)) continue;
      const group = getOrCreate(groups, propertyIdOf(node, source), (): AccessorGroup => ({ get: [], set: [] }));
      group[node.kind].push({ node, index });
    }
    for (const group of groups.values()) check(group);
  }
  return {
    ObjectExpression: ({ properties }) => visitMembers(properties),
    ClassBody: ({ body }) => visitMembers(inClasses ? body : []),
    TSInterfaceBody: ({ body }) => visitMembers(inTypes ? body : []),
    TSTypeLiteral: ({ members }) => visitMembers(inTypes ? members : []),
  };
}

/** From the accessor's start up to its parameters. */
export function accessorHeadRange(node: AccessorNode, source: Source): Range {
  if (node.type === 'TSMethodSignature') return [node.range[0], source.tokenAfter(node.key, '(').range[0]];
  return functionHeadRange(node.value as FunctionNode, source, { includeDecorators: true });
}
