// What the top-level statements of a module declare, import and mention.
import { nativeKindNamed, type SyntaxKind } from '../protocol/kinds.ts';
import { ROOT, type NodeTable } from '../protocol/node-table.ts';
import type { Syntax } from '../types/syntax.ts';

const DECLARATIONS = new Set<SyntaxKind>([
  'ClassDeclaration',
  'EnumDeclaration',
  'FunctionDeclaration',
  'InterfaceDeclaration',
  'ModuleDeclaration',
  'TypeAliasDeclaration',
]);

/** With `default` for a default export. `undefined` for a statement that is no declaration, and so may affect any. */
export function namesDeclaredBy(statement: Syntax): string[] | undefined {
  if (statement.kind === 'ExportAssignment')
    return /^export\s+default\b/.test(statement.text) ? ['default'] : undefined;
  if (statement.kind === 'VariableStatement') {
    return statement.child('declarationList')!.list('declarations').flatMap(namesBoundBy);
  }
  if (!DECLARATIONS.has(statement.kind)) return undefined;
  return [...namesBoundBy(statement), ...(statement.hasModifier('DefaultKeyword') ? ['default'] : [])];
}

function namesBoundBy(declaration: Syntax): string[] {
  const name = declaration.child('name');
  if (!name) return [];
  return name.kind.endsWith('BindingPattern') ? name.list('elements').flatMap(namesBoundBy) : [name.value!];
}

/** A name in code that is no property's. */
export interface Mention {
  name: string;
  /** The `b` of `a.b`. */
  member: string | undefined;
  offset: number;
}

const [IDENTIFIER, PROPERTY_ACCESS, QUALIFIED_NAME] = ['Identifier', 'PropertyAccessExpression', 'QualifiedName'].map(
  nativeKindNamed,
);

/** In the order of the text. Scopes are not looked at, so a local variable counts as the top-level one that it hides. */
export function mentionsIn(table: NodeTable): Mention[] {
  const mentions: Mention[] = [];
  for (let index = ROOT; index < table.size; index++) {
    if (table.field(index, 'kind') !== IDENTIFIER || !table.isInCode(index)) continue;
    const parent = table.field(index, 'parent');
    const parentKind = table.field(parent, 'kind');
    const parts =
      parentKind === PROPERTY_ACCESS || parentKind === QUALIFIED_NAME ? table.childrenOf(parent) : undefined;
    if (parts?.at(-1) === index) continue;
    mentions.push({
      name: table.stringOf(index)!,
      member: parts && table.stringOf(parts.at(-1)!),
      offset: table.field(index, 'end') - 1,
    });
  }
  return mentions;
}
