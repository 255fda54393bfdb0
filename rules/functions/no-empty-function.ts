import { defineRule, option, type ValueOf } from 'tslint-ng';
import { getFunctionNameWithKind, methodOf, type FunctionNode } from 'tslint-ng/ast';
import { isBlank, suggestComment } from '../shared/syntax/empty-braces.ts';

const kindOption = option.choice([
  'functions',
  'arrowFunctions',
  'generatorFunctions',
  'asyncFunctions',
  'methods',
  'generatorMethods',
  'asyncMethods',
  'getters',
  'setters',
  'constructors',
  'private-constructors',
  'protected-constructors',
  'decoratedFunctions',
  'overrideMethods',
]);
type Kind = ValueOf<typeof kindOption>;

function formOf(node: FunctionNode): Kind {
  if (node.type === 'ArrowFunctionExpression') return 'arrowFunctions';
  const { generator, async } = node;
  const method = methodOf(node);
  if (method) {
    if (method.kind === 'constructor') return 'constructors';
    if (method.kind === 'get') return 'getters';
    if (method.kind === 'set') return 'setters';
    return generator ? 'generatorMethods' : async ? 'asyncMethods' : 'methods';
  }
  return generator ? 'generatorFunctions' : async ? 'asyncFunctions' : 'functions';
}

function isOfKind(node: FunctionNode, kind: Kind): boolean {
  const method = node.parent.type === 'MethodDefinition' ? node.parent : undefined;
  switch (kind) {
    case 'decoratedFunctions':
      return Boolean(method?.decorators.length);
    case 'overrideMethods':
      return Boolean(method?.override);
    case 'private-constructors':
    case 'protected-constructors':
      return kind === `${method?.accessibility}-${formOf(node)}`;
    default:
      return kind === formOf(node);
  }
}

export default defineRule({
  name: 'no-empty-function',
  summary: 'Finds functions with nothing in their body.',
  why: 'A reader cannot tell whether an empty function is unfinished. If it is meant, say why in a comment. A constructor that declares parameter properties is not empty.',
  examples: {
    bad: ['socket.on("error", () => {});'],
    good: ['socket.on("error", () => {\n  // The socket reconnects by itself.\n});'],
  },
  presets: { stylistic: true },
  options: [
    option.object({ allow: option.list(kindOption).default([]).describe('The kinds of function that may be empty.') }),
  ],
  messages: {
    empty: 'This {{name}} is empty. Fill it, or say in a comment why it is empty.',
    addComment: 'Add a comment.',
  },
  visit: ({ source, options: [{ allow }], report }) => ({
    'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
      const { body, params } = node;
      if (body.type !== 'BlockStatement' || body.body.length > 0) return;
      if (!isBlank(body.range, source)) return;
      if (params.some(({ type }) => type === 'TSParameterProperty') || allow.some((kind) => isOfKind(node, kind)))
        return;
      report({
        node: body,
        messageId: 'empty',
        data: { name: getFunctionNameWithKind(node) },
        suggestions: [suggestComment(body.range)],
      });
    },
  }),
});
