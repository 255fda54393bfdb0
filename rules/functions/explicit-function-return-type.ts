import { defineRule, option, type TSESTree, type ValueOf } from 'tslint-ng';
import { functionHeadRange, getFunctionNameWithKind, isCallee, isComputedProperty, isUnary } from 'tslint-ng/ast';
import type { FunctionNode } from 'tslint-ng/ast';
import {
  inheritsType,
  isTypedExpression,
  lacksReturnType,
  returnedFunctionsOf,
  returnsConstAssertion,
  returnTypeKeys,
} from './shared/return-types.ts';

const settingsOption = option.object({
  ...returnTypeKeys,
  allowConciseArrowFunctionExpressionsStartingWithVoid: option
    .boolean()
    .default(false)
    .describe('Allow an arrow function whose body is a `void` expression.'),
  allowExpressions: option
    .boolean()
    .default(false)
    .describe(
      'Check only functions that are declared, or given to a variable, class member or default export. Needs `allowTypedFunctionExpressions`.',
    ),
  allowFunctionsWithoutTypeParameters: option.boolean().default(false).describe('Check only generic functions.'),
  allowIIFEs: option.boolean().default(false).describe('Allow a function that is called where it is written.'),
});

const DECLARATIONS = new Set([
  'ExportDefaultDeclaration',
  'MethodDefinition',
  'PropertyDefinition',
  'VariableDeclarator',
]);

function nameOf({ id, parent }: FunctionNode): string | undefined {
  let name: TSESTree.Node | null = id;
  if (parent.type === 'VariableDeclarator') name ??= parent.id;
  else if ('key' in parent && !isComputedProperty(parent)) name ??= parent.key;
  return name?.type === 'Identifier' ? name.name : undefined;
}

function isAllowedExpression(node: FunctionNode, options: ValueOf<typeof settingsOption>): boolean {
  return (
    isTypedExpression(node) ||
    (options.allowExpressions && !DECLARATIONS.has(node.parent.type)) ||
    (options.allowDirectConstAssertionInArrowFunctions && returnsConstAssertion(node)) ||
    inheritsType(node)
  );
}

function isAllowed(node: FunctionNode, options: ValueOf<typeof settingsOption>): boolean {
  const name = nameOf(node);
  return (
    (options.allowConciseArrowFunctionExpressionsStartingWithVoid && isUnary(node.body, 'void')) ||
    (options.allowFunctionsWithoutTypeParameters && !node.typeParameters) ||
    (options.allowIIFEs && isCallee(node)) ||
    (name !== undefined && options.allowedNames.includes(name)) ||
    (options.allowTypedFunctionExpressions &&
      node.type !== 'FunctionDeclaration' &&
      isAllowedExpression(node, options)) ||
    (options.allowHigherOrderFunctions && returnedFunctionsOf(node).length > 0)
  );
}

export default defineRule({
  name: 'explicit-function-return-type',
  summary: 'Finds functions with no declared return type.',
  why: 'A declared type tells the reader what to expect. It also makes a wrong `return` an error in the function itself, and not somewhere among its callers.',
  examples: {
    bad: ['function area(side: number) {\n  return side * side;\n}'],
    good: ['function area(side: number): number {\n  return side * side;\n}', 'sides.map((side) => side * side);'],
  },
  presets: { all: true },
  typescriptOnly: true,
  options: [settingsOption],
  messages: { missing: 'This {{name}} has no return type. Declare one.' },
  visit: ({ source, options: [options], report }) => ({
    'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
      if (!lacksReturnType(node) || isAllowed(node, options)) return;
      report({
        range: functionHeadRange(node, source),
        messageId: 'missing',
        data: { name: getFunctionNameWithKind(node) },
      });
    },
  }),
});
