import type { Range, TSESTree } from 'tslint-ng';
import { valueDestructuredBy } from '../../shared/syntax/binding-patterns.ts';

/** A read of a member, as in `a.b` or `const { b } = a`, with the reads that go on from it. */
export interface MemberUse {
  /** Left out for a computed key. */
  name?: string;
  key: Range;
  /** The member access, or the property of the pattern. */
  whole: Range;
  isDestructured?: true;
  /** The assignment that writes to the member. */
  write?: Range;
  next: MemberUse[];
}

/** The members that are taken from the value of this node. */
export function memberUsesOf(node: TSESTree.Node): MemberUse[] {
  const parent = node.parent!;
  if ((parent.type === 'MemberExpression' || parent.type === 'JSXMemberExpression') && parent.object === node) {
    const { property, parent: outer } = parent;
    const isComputed = parent.type === 'MemberExpression' && parent.computed;
    return [
      {
        ...(!isComputed && { name: (property as TSESTree.Identifier).name }),
        ...(outer.type === 'AssignmentExpression' && outer.left === parent && { write: outer.range }),
        ...{ key: property.range, whole: parent.range, next: memberUsesOf(parent) },
      },
    ];
  }
  const pattern = parent.type === 'VariableDeclarator' ? parent.id : undefined;
  return pattern?.type === 'ObjectPattern' && valueDestructuredBy(pattern) === node ? usesInPattern(pattern) : [];
}

function usesInPattern(pattern: TSESTree.Node): MemberUse[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) => {
    if (property.type !== 'Property') return [];
    const { key, computed, value, range } = property;
    const name = key.type === 'Identifier' && !computed ? { name: key.name } : {};
    return { ...name, key: key.range, whole: range, isDestructured: true, next: usesInPattern(value) };
  });
}
