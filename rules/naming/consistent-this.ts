import { defineRule, option, type Reference, type Scope, type TSESTree } from 'tslint-ng';

function storesThis({ identifier: { parent }, writeExpr }: Reference): boolean {
  return writeExpr?.type === 'ThisExpression' && parent.type === 'AssignmentExpression' && parent.operator === '=';
}

export default defineRule({
  name: 'consistent-this',
  summary: 'Finds `this` kept in a variable that lacks the agreed name, and that name used for anything else.',
  why: 'If one name always means the outer `this`, and nothing else, nobody has to look up what it holds.',
  examples: { bad: ['const self = this;', 'const that = load();'], good: ['const that = this;'] },
  options: [option.string().default('that').describe('The name for `this`.')],
  restOptions: option.string().describe('A further name for `this`.'),
  messages: {
    wrongName: '`{{name}}` is not the agreed name for `this`. Rename it to `{{alias}}`.',
    notThis: '`{{name}}` is reserved for `this`. Assign `this` to it, or choose another name.',
  },
  visit({ scopes, options: aliases, report }) {
    function checkStore(node: TSESTree.Node, target: TSESTree.Node, value: TSESTree.Node, operator: string): void {
      if (target.type !== 'Identifier') return;
      const data = { name: target.name, alias: aliases[0] };
      const isThis = value.type === 'ThisExpression';
      if (!aliases.includes(target.name)) {
        if (isThis) report({ node, messageId: 'wrongName', data });
      } else if (!isThis || operator !== '=') {
        report({ node, messageId: 'notThis', data });
      }
    }

    /** An alias that is declared without a value must get `this` in the same scope. */
    function checkDeclarations(scope: Scope): void {
      for (const name of aliases) {
        const { defs = [], references = [] } = scope.set.get(name) ?? {};
        if (defs.some(({ node }) => node.type === 'VariableDeclarator' && node.init)) continue;
        if (references.some((reference) => reference.from === scope && storesThis(reference))) continue;
        for (const { node } of defs) report({ node, messageId: 'notThis', data: { name } });
      }
    }

    return {
      VariableDeclarator(node) {
        if (node.init) checkStore(node, node.id, node.init, '=');
      },
      AssignmentExpression: (node) => checkStore(node, node.left, node.right, node.operator),
      Program() {
        for (const scope of scopes.all) if (scope.variableScope === scope) checkDeclarations(scope);
      },
    };
  },
});
