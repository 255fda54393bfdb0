import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { contains } from 'tslint-ng/ast';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { isPassedToDeclaredType } from '../../shared/syntax/passed-values.ts';
import type { Finding } from './finding.ts';
import { narrowsReceiver } from './receiver.ts';

/** Each of these must be accepted in its own right. */
const NULLISH_KINDS = [TypeFlags.Unknown, TypeFlags.Undefined, TypeFlags.Null, TypeFlags.Void];

/** The `TypeFlags` of all members. A generic type with no constraint can be anything, so it counts as `unknown`. */
async function flagsOf(type: Type, types: Types): Promise<number> {
  const members = await types.unionMembers(type);
  const parts = await Promise.all(members.map(async (member) => types.unionMembers(await types.constrained(member))));
  return parts
    .flat()
    .reduce((flags, part) => flags | (part.is(TypeFlags.Instantiable) ? TypeFlags.Unknown : part.flags), 0);
}

/** A `!` also silences "used before being assigned", which no type shows. */
async function mayBeUnassigned(
  name: TSESTree.Identifier,
  { compilerOptions, scopes, types }: TypedFileContext,
): Promise<boolean> {
  if (!compilerOptions.strictNullChecks) return false;
  const declarator = scopes.referenceOf(name)?.resolved?.defs[0]?.node;
  if (declarator?.type !== 'VariableDeclarator' || declarator.definite || declarator.parent.declare) return false;
  const { kind, parent: block } = declarator.parent;
  if (kind === 'var' && (!contains(block, name) || name.range[0] < declarator.range[0])) return true;
  if (declarator.init || !declarator.id.typeAnnotation) return false;
  const [declared, current] = await Promise.all([types.of(declarator.id), types.of(name)]);
  return declared === current;
}

export async function judgeNonNull(
  node: TSESTree.TSNonNullExpression,
  file: TypedFileContext,
): Promise<Finding | undefined> {
  const { types } = file;
  const { expression, parent } = node;
  if (parent.type === 'AssignmentExpression' && parent.operator === '=') {
    // What is assigned decides the variable's type in the code that follows.
    return parent.left === node ? { messageId: 'nullishAccepted', isSafeToRemove: true } : undefined;
  }

  const flags = await flagsOf(await types.of(expression), types);
  const nullishKinds = NULLISH_KINDS.filter((kind) => flags & kind);
  if (nullishKinds.length === 0 && !(flags & TypeFlags.Any)) {
    if (expression.type === 'Identifier' && (await mayBeUnassigned(expression, file))) return undefined;
    return { messageId: 'neverNullish', isSafeToRemove: true };
  }

  const expected = isPassedToDeclaredType(node) ? await types.contextualTypeOf(node) : undefined;
  if (!expected) return undefined;
  const accepted = await flagsOf(expected, types);
  if (!nullishKinds.every((kind) => accepted & kind)) return undefined;
  return { messageId: 'nullishAccepted', isSafeToRemove: !narrowsReceiver(node, expected) };
}
