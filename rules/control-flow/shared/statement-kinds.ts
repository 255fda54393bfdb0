import type { TSESTree } from 'tslint-ng';
import { hasModifier } from 'tslint-ng/ast';

/** Whether the statement does nothing at the place where it stands: it is hoisted, or only the compiler reads it. */
export function isHoistedOrErased(statement: TSESTree.Node): boolean {
  switch (statement.type) {
    case 'FunctionDeclaration':
    case 'ImportDeclaration':
    case 'TSDeclareFunction':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return true;
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return statement.declaration ? isHoistedOrErased(statement.declaration) : statement.exportKind === 'type';
    default:
      return hasModifier(statement, 'declare');
  }
}
