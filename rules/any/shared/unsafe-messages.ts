import type { TSESTree, Type, Types } from 'tslint-ng';

/** Fills the `{{type}}` and `{{advice}}` of a message about a value that is or holds `any`. */
export async function describeUnsafe(
  type: Type,
  node: TSESTree.Node,
  types: Types,
): Promise<{ type: string; advice: string }> {
  if (type.isError) {
    return {
      type: 'a type that could not be resolved',
      advice: 'Correct the import or declaration that it comes from.',
    };
  }
  const advice =
    node.type === 'ThisExpression'
      ? 'Give the function a `this` parameter.'
      : 'Give it a precise type, or make it `unknown` and narrow it.';
  return { type: `type \`${await types.textOf(type)}\``, advice };
}
