import { defineRule, fixOrSuggest, option, type Scopes, type TSESTree } from 'tslint-ng';
import { isFunction, isNullLiteral, isRegexLiteral, skipChain } from 'tslint-ng/ast';
import { referencedName } from '../shared/syntax/written-types.ts';

const TYPE_OF_CALL = new Map([
  ['BigInt', 'bigint'],
  ['Boolean', 'boolean'],
  ['Number', 'number'],
  ['RegExp', 'RegExp'],
  ['String', 'string'],
  ['Symbol', 'symbol'],
]);
const TYPE_OF_GLOBAL = new Map([
  ['Infinity', 'number'],
  ['NaN', 'number'],
  ['undefined', 'undefined'],
]);

function typeByName(node: TSESTree.Node, table: ReadonlyMap<string, string>, scopes: Scopes): string | undefined {
  return node.type === 'Identifier' && table.has(node.name) && scopes.isGlobal(node) ? table.get(node.name) : undefined;
}

/** The name of an expression's type, where a reader can tell it at a glance. */
function obviousTypeOf(expression: TSESTree.Expression, scopes: Scopes): string | undefined {
  const node = skipChain(expression);
  switch (node.type) {
    case 'Literal':
      return isRegexLiteral(node) ? 'RegExp' : isNullLiteral(node) ? 'null' : typeof node.value;
    case 'TemplateLiteral':
      return 'string';
    case 'Identifier':
      return typeByName(node, TYPE_OF_GLOBAL, scopes);
    case 'CallExpression':
      return typeByName(node.callee, TYPE_OF_CALL, scopes);
    case 'NewExpression':
      return typeByName(node.callee, TYPE_OF_CALL, scopes) === 'RegExp' ? 'RegExp' : undefined;
    case 'UnaryExpression':
      return typeOfUnary(node, scopes);
    default:
      return undefined;
  }
}

function typeOfUnary({ operator, argument }: TSESTree.UnaryExpression, scopes: Scopes): string | undefined {
  if (operator === '!') return 'boolean';
  if (operator === 'void') return 'undefined';
  if ((operator !== '-' && operator !== '+') || argument.type === 'UnaryExpression') return undefined;
  const type = obviousTypeOf(argument, scopes);
  return type === 'number' || (type === 'bigint' && operator === '-') ? type : undefined;
}

export default defineRule({
  name: 'no-inferrable-types',
  summary: 'Finds annotations that repeat the obvious type of an initial value.',
  why: 'In `let count: number = 0`, both the compiler and the reader can see the type from the value, so the annotation only adds noise. `readonly` and optional fields are left alone, since their annotation does change the type.',
  examples: {
    bad: ['let count: number = 0;', 'function list(showAll: boolean = false) {}'],
    good: ['let count = 0;', 'let limit: number | undefined = 0;'],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [
    option.object({
      ignoreParameters: option.boolean().default(false).describe('Allow such annotations on parameters.'),
      ignoreProperties: option.boolean().default(false).describe('Allow such annotations on class fields.'),
    }),
  ],
  messages: {
    obvious: 'The initial value already shows that this is `{{type}}`. Remove the annotation.',
    remove: 'Remove the annotation.',
  },
  visit({ source, scopes, compilerOptions, options: [{ ignoreParameters, ignoreProperties }], report }) {
    function isRemovable(node: TSESTree.Node, value: TSESTree.Expression, type: string): boolean {
      if (compilerOptions['isolatedDeclarations'] && (value.type !== 'Literal' || type === 'RegExp')) return false;
      // Without an annotation, a mutable place that starts out as one of these takes any value.
      const isConstant = node.parent?.type === 'VariableDeclaration' && node.parent.kind === 'const';
      return isConstant || (type !== 'null' && type !== 'undefined');
    }
    function check(
      node: TSESTree.Node,
      annotation: TSESTree.TSTypeAnnotation | undefined,
      value: TSESTree.Expression | null,
    ): void {
      if (!annotation || !value) return;
      const { typeAnnotation: declared } = annotation;
      if (!declared.type.endsWith('Keyword') && referencedName(declared) !== 'RegExp') return;
      const type = source.textOf(declared);
      if (type !== obviousTypeOf(value, scopes)) return;
      report({
        node,
        messageId: 'obvious',
        data: { type },
        ...fixOrSuggest(isRemovable(node, value, type), {
          messageId: 'remove',
          fix(edit) {
            const before = source.tokenBefore(annotation)!;
            return edit.remove([(before.value === '?' ? before : annotation).range[0], annotation.range[1]]);
          },
        }),
      });
    }
    function checkField(node: TSESTree.PropertyDefinition | TSESTree.AccessorProperty): void {
      if (!ignoreProperties && !node.readonly && !node.optional) check(node, node.typeAnnotation, node.value);
    }
    return {
      AccessorProperty: checkField,
      PropertyDefinition: checkField,
      AssignmentPattern(node) {
        const isParameter = isFunction(node.parent) || node.parent.type === 'TSParameterProperty';
        if (isParameter && !ignoreParameters) check(node, node.left.typeAnnotation, node.right);
      },
      VariableDeclarator: (node) => check(node, node.id.typeAnnotation, node.init),
    };
  },
});
