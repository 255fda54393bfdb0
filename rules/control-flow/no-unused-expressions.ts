import { defineRule, option, type TSESTree, type ValueOf } from 'tslint-ng';
import { isDirective, isFunction, isStringLiteral, statementsOf } from 'tslint-ng/ast';

const settingsOption = option.object({
  allowShortCircuit: option.boolean().default(false).describe('Allow `ready && start()`, if the right side acts.'),
  allowTernary: option.boolean().default(false).describe('Allow `ready ? start() : wait()`, if both branches act.'),
  allowTaggedTemplates: option.boolean().default(false).describe('Count a tagged template as a call.'),
  enforceForJSX: option.boolean().default(false).describe('Also report JSX that is not used.'),
  ignoreDirectives: option
    .boolean()
    .default(false)
    .describe('Allow all strings at the top of a file, function or namespace, even in parentheses.'),
});

function isOnlyAValue(node: TSESTree.Expression, options: ValueOf<typeof settingsOption>): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AwaitExpression':
    case 'CallExpression':
    case 'ImportExpression':
    case 'NewExpression':
    case 'TSSatisfiesExpression': // Written for the check that the compiler makes.
    case 'UpdateExpression':
    case 'YieldExpression':
      return false;
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return isOnlyAValue(node.expression, options);
    case 'ConditionalExpression':
      return !options.allowTernary || isOnlyAValue(node.consequent, options) || isOnlyAValue(node.alternate, options);
    case 'LogicalExpression':
      return !options.allowShortCircuit || isOnlyAValue(node.right, options);
    case 'JSXElement':
    case 'JSXFragment':
      return options.enforceForJSX;
    case 'TaggedTemplateExpression':
      return !options.allowTaggedTemplates;
    case 'UnaryExpression':
      return node.operator !== 'void' && node.operator !== 'delete';
    default:
      return true;
  }
}

function isAmongLeadingStrings({ parent, range }: TSESTree.ExpressionStatement): boolean {
  if (parent.type !== 'Program' && parent.type !== 'TSModuleBlock' && !isFunction(parent.parent)) return false;
  const firstOther = statementsOf(parent)!.find(
    (statement) => statement.type !== 'ExpressionStatement' || !isStringLiteral(statement.expression),
  );
  return !firstOther || range[0] < firstOther.range[0];
}

export default defineRule({
  name: 'no-unused-expressions',
  summary: 'Finds statements that work out a value and do nothing with it.',
  why: 'Such a statement is usually a slip: a call without its parentheses, `==` for `=`, or a lost `return`.',
  examples: {
    bad: ['socket.close;', 'ready && start();'],
    good: ['socket.close();', { code: 'ready && start();', options: [{ allowShortCircuit: true }] }],
  },
  presets: { recommended: true },
  options: [settingsOption],
  messages: {
    unused: 'The value of this expression is not used. Use it, or write a call, an assignment or an `if`.',
  },
  visit: ({ options: [options], report }) => ({
    ExpressionStatement(node) {
      if (!isOnlyAValue(node.expression, options) || isDirective(node)) return;
      if (!(options.ignoreDirectives && isAmongLeadingStrings(node))) report({ node, messageId: 'unused' });
    },
  }),
});
