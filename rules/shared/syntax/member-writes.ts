import type { Source, TSESTree } from 'tslint-ng';
import { getMemberKey, isAssignmentTarget, walk } from 'tslint-ng/ast';
import { addToGroup, getOrCreate } from '../collections.ts';

type WritesByKey = Map<string, TSESTree.MemberExpression[]>;

const writesByFile = new WeakMap<Source, WritesByKey>();

function writesIn(source: Source): WritesByKey {
  const writes: WritesByKey = new Map();
  for (const node of walk(source.ast)) {
    if (node.type !== 'MemberExpression' || !isAssignmentTarget(node)) continue;
    const key = getMemberKey(node);
    if (key !== null) addToGroup(writes, key, node);
  }
  return writes;
}

/** The places where the file assigns to a member with the same key as this one, on any object. */
export function writesToKeyOf(member: TSESTree.MemberExpression, source: Source): readonly TSESTree.MemberExpression[] {
  const key = getMemberKey(member);
  return key === null ? [] : (getOrCreate(writesByFile, source, () => writesIn(source)).get(key) ?? []);
}
