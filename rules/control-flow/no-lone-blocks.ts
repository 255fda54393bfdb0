import { defineRule, type Scopes, type TSESTree } from 'tslint-ng';
import { isStatementListParent, statementsOf } from 'tslint-ng/ast';

function isScopedToBlock(statement: TSESTree.Node, scopes: Scopes): boolean {
  if (statement.type === 'VariableDeclaration') return statement.kind !== 'var';
  if (statement.type === 'FunctionDeclaration') return scopes.of(statement.parent).isStrict;
  return statement.type.endsWith('Declaration');
}

export default defineRule({
  name: 'no-lone-blocks',
  summary: 'Finds blocks that belong to no statement and limit the scope of nothing.',
  why: 'Such braces do nothing. They are often left over from a removed `if`, or were meant as an object.',
  examples: { bad: ['{\n  save(row);\n}'], good: ['{\n  const row = load();\n  save(row);\n}'] },
  messages: { needless: 'These braces limit the scope of nothing. Remove them.' },
  visit: ({ scopes, report }) => ({
    BlockStatement(node) {
      const { parent } = node;
      if (!isStatementListParent(parent)) return;
      const isAlone = statementsOf(parent)!.length === 1;
      if (isAlone && parent.type === 'SwitchCase') return;
      const fillsBlock = isAlone && parent.type !== 'Program';
      if (fillsBlock || !node.body.some((statement) => isScopedToBlock(statement, scopes))) {
        report({ node, messageId: 'needless' });
      }
    },
  }),
});
