import { defineRule, fixOrSuggest, option, type Source, type TSESTree } from 'tslint-ng';
import { replaceType, typeOperandText, TypePrecedence, type TypeText } from 'tslint-ng/ast';
import { referencedName } from '../shared/syntax/written-types.ts';
import { isTypeShadowed } from './shared/global-types.ts';

const style = option.choice(['array', 'generic', 'array-simple']);

function isSimple(node: TSESTree.TypeNode): boolean {
  if (node.type === 'TSTypeReference') {
    const [first, ...others] = node.typeArguments?.params ?? [];
    return !first || (referencedName(node) === 'Array' && others.length === 0 && isSimple(first));
  }
  return node.type === 'TSArrayType' || node.type === 'TSThisType' || node.type.endsWith('Keyword');
}

function suffixFormOf(element: TSESTree.TypeNode, isReadonly: boolean, source: Source): TypeText {
  // A nested `ReadonlyArray` may be the next to change, and then needs the parentheses.
  const operand =
    referencedName(element) === 'ReadonlyArray'
      ? `(${source.textOf(element)})`
      : typeOperandText(element, TypePrecedence.Postfix, source);
  return isReadonly
    ? { text: `readonly ${operand}[]`, precedence: TypePrecedence.Operator }
    : { text: `${operand}[]`, precedence: TypePrecedence.Postfix };
}

export default defineRule({
  name: 'array-type',
  summary: 'Finds array types that are not written in the chosen form, `T[]` or `Array<T>`.',
  why: 'The two forms mean the same, so keeping to one makes types easier to scan. `array-simple` takes `T[]` for plain names and `Array<T>` for longer types, where a trailing `[]` is easy to miss.',
  examples: {
    bad: [
      'let names: Array<string>;',
      'let names: ReadonlyArray<string>;',
      { code: 'let ids: (string | number)[];', options: [{ default: 'array-simple' }] },
    ],
    good: ['let names: string[];', 'let names: readonly string[];'],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [
    option.object({
      default: style.default('array').describe('The form for mutable arrays.'),
      readonly: style.describe('The form for read-only arrays, if it differs from `default`.'),
    }),
  ],
  messages: {
    useSuffix: 'Write this array type as `{{form}}`.',
    useGeneric: 'Write this array type as `{{name}}<T>`.',
    convert: 'Use `{{name}}`, although the name means something else here.',
  },
  visit({ source, scopes, options: [styles], report }) {
    function wantsSuffix(element: TSESTree.TypeNode, isReadonly: boolean): boolean {
      const chosen = (isReadonly && styles.readonly) || styles.default;
      return chosen === 'array' || (chosen === 'array-simple' && isSimple(element));
    }
    return {
      TSArrayType(array) {
        const { elementType, parent } = array;
        const isReadonly = parent.type === 'TSTypeOperator' && parent.operator === 'readonly';
        if (wantsSuffix(elementType, isReadonly)) return;
        const node = isReadonly ? parent : array;
        const name = isReadonly ? 'ReadonlyArray' : 'Array';
        const generic = { text: `${name}<${source.textOf(elementType)}>`, precedence: TypePrecedence.Primary };
        report({
          node,
          messageId: 'useGeneric',
          data: { name },
          ...fixOrSuggest(!isTypeShadowed(name, node, scopes), {
            messageId: 'convert',
            data: { name },
            fix: () => replaceType(node, generic, source),
          }),
        });
      },
      TSTypeReference(node) {
        const { typeName, typeArguments } = node;
        if (typeArguments?.params.length !== 1 || typeName.type !== 'Identifier') return;
        const argument = typeArguments.params[0]!;
        const wrapsArray = typeName.name === 'Readonly' && argument.type === 'TSArrayType';
        const isReadonly = wrapsArray || typeName.name === 'ReadonlyArray';
        if (!isReadonly && typeName.name !== 'Array') return;
        if (!wantsSuffix(argument, isReadonly) || !scopes.isGlobal(typeName)) return;
        report({
          node,
          messageId: 'useSuffix',
          data: { form: isReadonly ? 'readonly T[]' : 'T[]' },
          fix: () =>
            replaceType(node, suffixFormOf(wrapsArray ? argument.elementType : argument, isReadonly, source), source),
        });
      },
    };
  },
});
