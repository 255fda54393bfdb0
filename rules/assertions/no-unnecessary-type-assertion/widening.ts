// Follows a fresh literal to the places where it is used, to see whether any of them would widen it.
import type { TSESTree } from 'tslint-ng';
import { climber, getMemberKey, isTypeAssertion, walk } from 'tslint-ng/ast';
import { addToGroup, getOrCreate } from '../../shared/collections.ts';
import { everyOf } from '../../shared/concurrency.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';
import { initializesAnnotated, isArgument } from '../../shared/syntax/passed-values.ts';
import { isOriginOfParent } from '../../shared/syntax/value-flow.ts';
import { containerOf } from './containers.ts';
import { endsInDeclaredType } from './receiver.ts';

/** `escapes`: nothing here widens it, but another file may. */
type Fate = 'kept' | 'escapes' | 'widens';

const readsByFile = new WeakMap<TSESTree.Program, Map<string | null, TSESTree.Node[]>>();

function readsByKeyIn(ast: TSESTree.Program): Map<string | null, TSESTree.Node[]> {
  const reads = new Map<string | null, TSESTree.Node[]>();
  for (const node of walk(ast)) {
    if (node.type === 'MemberExpression' || node.parent?.type === 'ObjectPattern')
      addToGroup(reads, getMemberKey(node), node);
  }
  return reads;
}

/** Every access to, or destructuring of, a member of that name. */
function readsOfMember(member: TSESTree.Node, ast: TSESTree.Program): TSESTree.Node[] {
  return getOrCreate(readsByFile, ast, () => readsByKeyIn(ast)).get(getMemberKey(member)) ?? [];
}

function isExported(declaration: TSESTree.Node): boolean {
  return declaration.parent?.type.startsWith('Export') ?? false;
}

/** The uses of the constant or readonly field that the value initializes, or `undefined` if the place is mutable. */
function usesOf(holder: TSESTree.Node, { scopes, source }: TypedFileContext): TSESTree.Node[] | undefined {
  if (holder.type === 'PropertyDefinition' && holder.readonly) return readsOfMember(holder, source.ast);
  if (holder.type !== 'VariableDeclarator' || holder.parent.kind !== 'const') return undefined;
  const references = scopes.declaredBy(holder).flatMap((variable) => variable.references);
  return references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
}

function isSeenElsewhere(holder: TSESTree.Node): boolean {
  if (holder.type !== 'PropertyDefinition') return isExported(holder.parent!);
  return (
    holder.accessibility !== 'private' && holder.key.type !== 'PrivateIdentifier' && isExported(holder.parent.parent)
  );
}

/** An assertion on a later use counts for nothing, since the same run may remove it. */
const outermostValueOf = climber((node) => isOriginOfParent(node) || isTypeAssertion(node.parent));

const HOLDERS = new Set(['AccessorProperty', 'AssignmentPattern', 'PropertyDefinition', 'VariableDeclarator']);

/** What would happen to the node's type, were it fresh. */
export async function fateOf(node: TSESTree.Node, file: TypedFileContext): Promise<Fate> {
  const values = new Set([outermostValueOf(node)]);
  const stored: TSESTree.Node[] = [];
  let escapes = false;
  // Iterating a set visits what is added meanwhile.
  for (const value of values) {
    const parent = value.parent!;
    if (initializesAnnotated(value)) continue;
    if (parent.type === 'ObjectPattern') return 'widens';
    if (HOLDERS.has(parent.type)) {
      const uses = usesOf(parent, file);
      if (!uses) return 'widens';
      for (const use of uses) values.add(outermostValueOf(use));
      escapes ||= isSeenElsewhere(parent);
    } else if (containerOf(value) || isArgument(value)) stored.push(value);
    else escapes ||= isExported(value);
  }
  if (!(await everyOf(stored, (value) => endsInDeclaredType(value, file.types)))) return 'widens';
  return escapes ? 'escapes' : 'kept';
}
