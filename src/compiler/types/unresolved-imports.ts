import type { TSESTree } from '@typescript-eslint/types';
import type { Types } from './types.ts';

interface Specifier {
  node: TSESTree.Node;
  value: string;
}

/** The modules that a file takes something from, and whose types the checker could not find. */
export async function findUnresolvedImports(ast: TSESTree.Program, types: Types): Promise<string[]> {
  const outer = ast.body
    .flatMap((statement) => specifierOf(statement) ?? [])
    .map((node) => ({ node, value: node.value }));
  const specifiers = [...outer, ...innerSpecifiersOf(ast, types)];
  const symbols = await Promise.all(specifiers.map(({ node }) => types.symbolAt(node)));
  return [...new Set(specifiers.filter((_, index) => !symbols[index]).map(({ value }) => value))];
}

function specifierOf(statement: TSESTree.ProgramStatement): TSESTree.StringLiteral | null {
  switch (statement.type) {
    case 'ImportDeclaration':
      return statement.specifiers.length > 0 ? statement.source : null;
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return statement.source;
    case 'TSImportEqualsDeclaration':
      return statement.moduleReference.type === 'TSExternalModuleReference'
        ? statement.moduleReference.expression
        : null;
    default:
      return null;
  }
}

/** Those of `import()`, as a value or a type, and of `require` where the checker takes that for an import. */
function innerSpecifiersOf(ast: TSESTree.Program, { file: { table, nodes, indexOf } }: Types): Specifier[] {
  const listed = table.nodesListedAs('imports');
  if (listed.length <= ast.body.filter((each) => each.type === 'ImportDeclaration' || specifierOf(each)).length)
    return [];
  const indexes = new Set(listed);
  return nodes.flatMap((node) => {
    const value =
      node.type === 'TemplateLiteral' ? node.quasis[0]!.value.cooked : node.type === 'Literal' ? node.value : null;
    const isInner = typeof value === 'string' && node.parent!.parent !== ast && indexes.has(indexOf(node));
    return isInner && isUsed(node.parent!) ? { node, value } : [];
  });
}

function isUsed({ type, parent }: TSESTree.Node): boolean {
  if (type === 'TSExternalModuleReference' || type === 'ImportDeclaration') return false;
  const passesOn = parent!.type === 'AwaitExpression' || parent!.type === 'UnaryExpression';
  return passesOn ? isUsed(parent!) : parent!.type !== 'ExpressionStatement';
}
