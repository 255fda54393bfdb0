import { defineRule, option, type NodeOf, type TSESTree } from 'tslint-ng';
import { functionHeadRange, methodOf } from 'tslint-ng/ast';

const modes = option.choice(['always', 'as-needed', 'never']);
const plainValue = option.anyOf(option.string(), option.number(), option.boolean());

/** Whether the language names the function after the place that it is stored in. */
function getsNameFromPlace(fn: TSESTree.Node): boolean {
  const parent = fn.parent!;
  switch (parent.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier';
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return parent.left.type === 'Identifier';
    case 'AccessorProperty':
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === fn;
    default:
      return false;
  }
}

export default defineRule({
  name: 'func-names',
  summary: 'Finds function expressions that have no name or, if asked, that have one.',
  why: 'A function without a name shows as `<anonymous>` in stack traces and profiles.',
  examples: {
    bad: ['rows.forEach(function (row) {});'],
    good: ['rows.forEach(function saveRow(row) {});', { code: 'const save = function () {};', options: ['as-needed'] }],
  },
  options: [
    modes
      .default('always')
      .describe('`as-needed` asks for a name only where the language infers none. `never` allows one for recursion.'),
    option.object({ generators: modes.describe('Another choice for generator functions.') }),
  ],
  restOptions: option
    .anyOf(plainValue, option.list(plainValue), option.record(plainValue))
    .describe('Has no effect. ESLint 8 and 9 allowed further options, so a config may have some.'),
  messages: {
    unnamed: 'This function has no name to show in a stack trace. Give it one.',
    named: 'Nothing uses the name `{{name}}`. Remove it.',
  },
  visit: ({ source, scopes, options: [usual, { generators = usual }], report }) => ({
    'FunctionDeclaration, FunctionExpression'(node: NodeOf<'FunctionDeclaration' | 'FunctionExpression'>) {
      const mode = node.generator ? generators : usual;
      if (!node.id) {
        if (mode === 'never' || methodOf(node) || (mode === 'as-needed' && getsNameFromPlace(node))) return;
        report({ range: functionHeadRange(node, source), messageId: 'unnamed' });
      } else if (mode === 'never' && node.type === 'FunctionExpression') {
        if (scopes.declaredBy(node)[0]!.references.length > 0) return;
        report({ range: functionHeadRange(node, source), messageId: 'named', data: { name: node.id.name } });
      }
    },
  }),
});
