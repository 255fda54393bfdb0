import type { TSESTree } from '@typescript-eslint/types';
import type { Types } from './types.ts';

/** The modules that a file imports names from, and whose types the checker could not find. */
export async function findUnresolvedImports(ast: TSESTree.Program, types: Types): Promise<string[]> {
  const specifiers = ast.body.flatMap((statement) => specifierOf(statement) ?? []);
  const symbols = await Promise.all(specifiers.map((specifier) => types.symbolAt(specifier)));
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
