import type { TSESTree } from 'tslint-ng';
import { getPropertyName, ownerOfThis } from 'tslint-ng/ast';
import { everyOf } from '../../shared/concurrency.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';

/** Vue binds all that a component lists under `methods` to the instance. Its own methods, which start with `$`, are not. */
export async function isBoundByVue(
  object: TSESTree.Node,
  name: string,
  { source, types }: TypedFileContext,
): Promise<boolean> {
  if (name.startsWith('$')) return false;
  if (source.path.endsWith('.vue') && isThisInMethods(object)) return true;
  const type = await types.nonNullable(await types.constrainedOf(object));
  return everyOf(['$emit', '$options'], async (member) => (await types.propertyOf(type, member)) !== undefined);
}

/** In options that no `defineComponent` wraps, the compiler takes `this` for the `methods` object itself. */
function isThisInMethods(node: TSESTree.Node): boolean {
  const method = node.type === 'ThisExpression' ? ownerOfThis(node).parent : undefined;
  return method?.type === 'Property' && getPropertyName(method.parent.parent) === 'methods';
}
