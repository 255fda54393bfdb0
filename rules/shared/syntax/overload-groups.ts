import type { NodeOf, Source, TSESTree } from 'tslint-ng';
import { getMemberKey, hasModifier, statementsOf } from 'tslint-ng/ast';
import { addToGroup, getOrCreate } from '../collections.ts';

export type OverloadSignature = NodeOf<
  | 'FunctionDeclaration'
  | 'FunctionExpression'
  | 'TSCallSignatureDeclaration'
  | 'TSConstructSignatureDeclaration'
  | 'TSDeclareFunction'
  | 'TSEmptyBodyFunctionExpression'
  | 'TSMethodSignature'
>;

interface Overload {
  /** Equal for the signatures and the implementation of one function, and for a getter and its setter. */
  name: string;
  signature: OverloadSignature;
  hasBody: boolean;
  isAccessor: boolean;
}

/** What a statement or a member adds to a function's overloads, if it declares a function or a method. */
export function overloadOf(member: TSESTree.Node, source: Source): Overload | undefined {
  switch (member.type) {
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return member.declaration ? overloadOf(member.declaration, source) : undefined;
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      return { name: member.id?.name ?? 'default', signature: member, hasBody: !!member.body, isAccessor: false };
    case 'TSCallSignatureDeclaration':
      return { name: '()', signature: member, hasBody: false, isAccessor: false };
    case 'TSConstructSignatureDeclaration':
      return { name: 'new ()', signature: member, hasBody: false, isAccessor: false };
    case 'MethodDefinition':
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature': {
      const key = getMemberKey(member) ?? `[${source.textOf(member.key)}]`;
      return {
        name: hasModifier(member, 'static') ? `static ${key}` : key,
        signature: member.type === 'TSMethodSignature' ? member : member.value,
        hasBody: member.type === 'MethodDefinition' && !!member.value.body,
        isAccessor: member.kind === 'get' || member.kind === 'set',
      };
    }
    default:
      return undefined;
  }
}

/** The signatures without a body among some statements or members, by name and in source order. */
export function signaturesByName(members: readonly TSESTree.Node[], source: Source): Map<string, OverloadSignature[]> {
  const groups = new Map<string, OverloadSignature[]>();
  for (const member of members) {
    const overload = overloadOf(member, source);
    if (!overload || overload.hasBody || overload.isAccessor) continue;
    addToGroup(groups, overload.name, overload.signature);
  }
  return groups;
}

const signaturesByBlock = new WeakMap<TSESTree.Node, ReadonlyMap<string, unknown>>();

/** Whether a function declaration or a method is the body behind some overloads, and so hidden from callers. */
export function implementsOverloads(member: TSESTree.Node, source: Source): boolean {
  const overload = overloadOf(member, source);
  if (!overload?.hasBody) return false;
  const parent = member.parent!;
  const block = parent.type.startsWith('Export') ? parent.parent! : parent;
  const members = block.type === 'ClassBody' ? block.body : (statementsOf(block) ?? []);
  return getOrCreate(signaturesByBlock, block, () => signaturesByName(members, source)).has(overload.name);
}
