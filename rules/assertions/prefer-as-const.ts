import { defineRule, type TSESTree } from 'tslint-ng';
import { replaceApart } from 'tslint-ng/ast';
import type { Assertion } from '../shared/syntax/assertions.ts';

function repeatsValue(type: TSESTree.TypeNode, value: TSESTree.Node): boolean {
  if (type.type !== 'TSLiteralType' || type.literal.type !== 'Literal') return false;
  return value.type === 'Literal' && value.raw === type.literal.raw;
}

export default defineRule({
  name: 'prefer-as-const',
  summary: 'Finds a literal type that repeats the value it describes.',
  why: '`as const` gives a literal its own type without writing it twice, so the two cannot drift apart.',
  examples: {
    bad: ["let method = 'GET' as 'GET';", 'let retries: 3 = 3;'],
    good: ["let method = 'GET' as const;", 'let retries = 3 as const;'],
  },
  presets: { recommended: true },
  fixable: true,
  messages: {
    repeated: 'This type repeats the value. Use `as const`.',
    useAsConst: 'Replace the annotation with `as const`.',
  },
  visit({ source, report }) {
    function checkAssertion({ typeAnnotation, expression }: Assertion): void {
      if (!repeatsValue(typeAnnotation, expression)) return;
      report({
        node: typeAnnotation,
        messageId: 'repeated',
        fix: () => replaceApart(source.outerRange(typeAnnotation), 'const', source),
      });
    }

    function checkAnnotation(annotation: TSESTree.TSTypeAnnotation | undefined, value: TSESTree.Node | null): void {
      if (!annotation || !value || !repeatsValue(annotation.typeAnnotation, value)) return;
      report({
        node: annotation.typeAnnotation,
        messageId: 'repeated',
        suggestions: [
          { messageId: 'useAsConst', fix: (edit) => [edit.remove(annotation), edit.insertAfter(value, ' as const')] },
        ],
      });
    }

    return {
      TSAsExpression: checkAssertion,
      TSTypeAssertion: checkAssertion,
      PropertyDefinition: (node) => checkAnnotation(node.typeAnnotation, node.value),
      VariableDeclarator: (node) => checkAnnotation(node.id.typeAnnotation, node.init),
    };
  },
});
