// Where a value can be nullish although its type does not say so, and the reverse.
import { SymbolFlags, TypeFlags, type TSESTree, type Type, type Types, type TypeSymbol } from 'tslint-ng';
import { skipChain } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { isAccessOrCall, receiverOf, type AccessOrCall } from '../../shared/syntax/access-chains.ts';
import { propertiesRead } from '../../shared/types/member-reads.ts';
import { constrainedReturnTypesOf } from '../shared/predicates.ts';
import { NULLISH, OPEN } from './outcomes.ts';

function checksIndexes({ compilerOptions }: TypedFileContext): boolean {
  return compilerOptions['noUncheckedIndexedAccess'] === true;
}

/** Whether the node reads an item of an array, whose type leaves out the `undefined` past the end. */
export async function isUncheckedItem(node: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  if (node.type !== 'MemberExpression' || !node.computed || checksIndexes(file)) return false;
  const { types } = file;
  return types.some(await types.constrainedOf(node.object), (member) =>
    member.isTuple ? node.property.type !== 'Literal' : types.isArray(member),
  );
}

/** After `items[0]?.`, the rest of the chain can be `undefined` as well. */
export function followsUncheckedItem(node: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  const guarded: TSESTree.Node[] = [];
  for (let access: TSESTree.Node = skipChain(node); isAccessOrCall(access); access = receiverOf(access)) {
    if (access.optional) guarded.push(receiverOf(access));
  }
  return someOf(guarded, (receiver) => isUncheckedItem(receiver, file));
}

/** Whether the left side of a `??` is a member that may be absent. As the target of `??=`, its type does not show that. */
export async function mayBeAbsent(node: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  if (node.type !== 'MemberExpression') return false;
  const { types } = file;
  return someOf(await propertiesRead(node, types), (property) => {
    if (!property) return node.computed && !checksIndexes(file);
    return node.computed ? isNullable(property, types) : property.is(SymbolFlags.Optional);
  });
}

/** The target of `??=` or `||=` has the type that may be written to it, and reading it can give more than that. */
export async function isNullableWhenRead(target: TSESTree.Node, file: TypedFileContext): Promise<boolean> {
  if (target.type !== 'MemberExpression') return false;
  return someOf(await propertiesRead(target, file.types), (property) => {
    if (!property) return checksIndexes(file);
    return property.is(SymbolFlags.Optional | SymbolFlags.Accessor) && isNullable(property, file.types);
  });
}

/** Whether an access can give a nullish value of its own, and not only because an earlier `?.` cut the chain short. */
export async function mayGiveNullish(access: AccessOrCall, file: TypedFileContext): Promise<boolean> {
  const { types } = file;
  const receiver = await types.constrainedOf(receiverOf(access));
  if (!receiver.is(TypeFlags.Union) || !(await types.includes(receiver, NULLISH))) return true;
  if (access.type === 'CallExpression') {
    return someOf(await constrainedReturnTypesOf(receiver, types), (type) => types.includes(type, NULLISH | OPEN));
  }
  if (access.property.type !== 'Identifier') return true;
  return someOf(await propertiesRead(access, types), (property) => {
    if (property) return isNullable(property, types);
    return access.computed || checksIndexes(file) || hasNullableIndex(receiver, types);
  });
}

async function isNullable(property: TypeSymbol, types: Types): Promise<boolean> {
  if (property.is(SymbolFlags.Optional)) return true;
  return types.includes(await types.constrained(await types.ofSymbol(property)), NULLISH | OPEN);
}

function hasNullableIndex(owner: Type, types: Types): Promise<boolean> {
  return types.some(owner, async (member) =>
    someOf(await types.indexInfosOf(member), ({ valueType }) => types.includes(valueType, NULLISH)),
  );
}
