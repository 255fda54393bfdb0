import { defineRule, option, type TSESTree } from 'tslint-ng';
import { findAncestor, isNodeOfTypes } from 'tslint-ng/ast';
import { implementsOverloads } from '../shared/syntax/overload-groups.ts';
import { withoutSpace } from '../shared/syntax/written-types.ts';

const holdsValue = isNodeOfTypes(['AccessorProperty', 'Identifier', 'PropertyDefinition', 'TSPropertySignature']);
const isOverloadable = isNodeOfTypes(['FunctionDeclaration', 'MethodDefinition']);

/** `void`, `never`, or a generic such as `Promise<void>`. */
function meansNoResult(node: TSESTree.TypeNode): boolean {
  if (node.type === 'TSTypeReference') return !!node.typeArguments?.params.some(({ type }) => type === 'TSVoidKeyword');
  return node.type === 'TSVoidKeyword' || node.type === 'TSNeverKeyword';
}

export default defineRule({
  name: 'no-invalid-void-type',
  summary: 'Finds `void` used other than as a return type or a type argument.',
  why: '`void` means "ignore this result". A variable or a field of that type holds nothing usable, and in `string | void` the two halves contradict each other. For a missing value, write `undefined`.',
  examples: {
    bad: ['let result: void;', 'declare function find(id: number): string | void;'],
    good: ['declare function find(id: number): string | undefined;', 'type Task = () => void | Promise<void>;'],
  },
  presets: { strict: true },
  options: [
    option.object({
      allowAsThisParameter: option.boolean().default(false).describe('Allow `this: void` as a parameter.'),
      allowInGenericTypeArguments: option
        .anyOf(option.boolean(), option.list(option.string(), 1))
        .default(true)
        .describe('Allow `void` as a type argument: of any generic type, of none, or of those listed by name.'),
    }),
  ],
  messages: {
    notResult: '`void` only makes sense as the result of a function. Use `undefined` for a missing value.',
    inUnion: '`void` says to ignore the result, while the rest of the union says to use it. Use `undefined`.',
    asArgument: '`void` is not allowed as a type argument here. Use `undefined`.',
  },
  visit({ source, options: [{ allowAsThisParameter, allowInGenericTypeArguments: generics }], report }) {
    /** An implementation must cover all its overloads, of which one may return `void`. */
    function isInOverloaded(node: TSESTree.Node): boolean {
      const owner = findAncestor(node, isOverloadable);
      return owner !== undefined && implementsOverloads(owner, source);
    }

    function allowsArgument(list: TSESTree.TSTypeParameterInstantiation): boolean {
      const { parent } = list;
      if (parent.type === 'CallExpression') return false;
      if (typeof generics === 'boolean') return generics;
      const name = source.textOf([('callee' in parent ? parent.callee : parent).range[0], list.range[0]]);
      return generics.some((allowed) => withoutSpace(allowed) === withoutSpace(name));
    }

    function problemOf(node: TSESTree.TSVoidKeyword): 'notResult' | 'inUnion' | 'asArgument' | undefined {
      const { parent } = node;
      switch (parent.type) {
        case 'TSTypeAnnotation': {
          const owner = parent.parent;
          const isAllowedThis = allowAsThisParameter && owner.type === 'Identifier' && owner.name === 'this';
          return holdsValue(owner) && !isAllowedThis ? 'notResult' : undefined;
        }
        case 'TSTypeParameterInstantiation':
          return allowsArgument(parent) ? undefined : 'asArgument';
        case 'TSTypeParameter':
          return generics && parent.default === node ? undefined : 'notResult';
        case 'TSUnionType':
          return parent.types.every(meansNoResult) || isInOverloaded(parent) ? undefined : 'inUnion';
        default:
          return 'notResult';
      }
    }
    return {
      TSVoidKeyword(node) {
        const messageId = problemOf(node);
        if (messageId) report({ node, messageId });
      },
    };
  },
});
