// One symbol can have declarations that are used apart: a getter and a setter, or a type and a value of one name.
import type { Declaration, SyntaxKind, TSESTree } from 'tslint-ng';
import { isAssignmentTarget, outermostWrapper } from 'tslint-ng/ast';
import { isInTypeQuery } from '../../shared/variables/references.ts';

/** What a use needs of its symbol. `update` reads and writes, and `qualifier` is the `a` of `a.b`. */
export type Meaning = 'read' | 'write' | 'update' | 'type' | 'qualifier' | 'type-qualifier';

const TYPES: SyntaxKind[] = ['InterfaceDeclaration', 'TypeAliasDeclaration'];
const VALUES: SyntaxKind[] = ['BindingElement', 'FunctionDeclaration', 'VariableDeclaration'];

const UNUSED_KINDS: Record<Meaning, readonly SyntaxKind[]> = {
  read: [...TYPES, 'ModuleDeclaration', 'SetAccessor'],
  write: [...TYPES, 'GetAccessor'],
  update: TYPES,
  type: [...VALUES, 'ModuleDeclaration'],
  qualifier: [...TYPES, 'SetAccessor'],
  'type-qualifier': [...TYPES, ...VALUES, 'ClassDeclaration'],
};

export function declarationsUsedAs(meaning: Meaning, declarations: readonly Declaration[]): readonly Declaration[] {
  const used = declarations.filter(({ kind }) => !UNUSED_KINDS[meaning].includes(kind));
  return used.length > 0 ? used : declarations;
}

/** For a name that is a reference or ends a member access or a qualified name. */
export function meaningOf(name: TSESTree.Node): Meaning {
  const parent = name.parent!;
  const isLast =
    parent.type === 'MemberExpression'
      ? parent.property === name
      : parent.type === 'TSQualifiedName' && parent.right === name;
  const node = outermostWrapper(isLast ? parent : name);
  const user = node.parent!;
  if (isAssignmentTarget(node)) {
    const alsoReads =
      user.type === 'UpdateExpression' || (user.type === 'AssignmentExpression' && user.operator !== '=');
    return alsoReads ? 'update' : 'write';
  }
  if (user.type === 'TSQualifiedName') return isInTypeQuery(node) ? 'qualifier' : 'type-qualifier';
  if (user.type === 'MemberExpression' && user.object === node) return 'qualifier';
  return /^TS(?:ClassImplements|ImportType|InterfaceHeritage|TypeReference)$/.test(user.type) ? 'type' : 'read';
}
