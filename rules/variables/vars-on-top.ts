import { defineRule, type TSESTree } from 'tslint-ng';
import { isFunction, isStatementListParent, isStringLiteral, statementsOf } from 'tslint-ng/ast';

function isPreamble(statement: TSESTree.Node): boolean {
  if (statement.type === 'ExpressionStatement')
    return isStringLiteral(statement.expression) && statement.parent.type !== 'StaticBlock';
  return statement.type === 'ImportDeclaration' || statement.type === 'TSImportEqualsDeclaration';
}

function declaresVariables(statement: TSESTree.Node): boolean {
  const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  return declaration?.type === 'VariableDeclaration';
}

function isOnTop(statement: TSESTree.Node): boolean {
  const parent = statement.parent!;
  if (!isStatementListParent(parent) || parent.type === 'SwitchCase') return false;
  if (parent.type === 'BlockStatement' && !isFunction(parent.parent)) return false;
  const statements: readonly TSESTree.Node[] = statementsOf(parent)!;
  const start = statements.findIndex((other) => !isPreamble(other));
  return statements.slice(start, statements.indexOf(statement)).every(declaresVariables);
}

export default defineRule({
  name: 'vars-on-top',
  summary: 'Finds a `var` that is not at the top of its function or file.',
  why: 'A `var` exists from the start of its function, wherever it is written. At the top, the code shows that. Directives, imports and other variables may come first.',
  examples: {
    bad: ['function copy() {\n  open();\n  var row = read();\n}'],
    good: ['function copy() {\n  var row;\n  open();\n  row = read();\n}'],
  },
  messages: { late: 'This `var` exists from the top of its function or file. Declare it there.' },
  visit: ({ report }) => ({
    VariableDeclaration(declaration) {
      const node = declaration.parent.type === 'ExportNamedDeclaration' ? declaration.parent : declaration;
      if (declaration.kind === 'var' && !isOnTop(node)) report({ node, messageId: 'late' });
    },
  }),
});
