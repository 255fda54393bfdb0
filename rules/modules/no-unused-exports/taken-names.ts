import type { TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';

export const EVERYTHING = '*';

/** The exports that are read from a module's namespace at this node. If the namespace goes elsewhere, all may be. */
export function namesTakenFrom(namespace: TSESTree.Node): string[] {
  const parent = namespace.parent!;
  if (parent.type === 'MemberExpression' && parent.object === namespace) return [getPropertyName(parent) ?? EVERYTHING];
  if (parent.type === 'JSXMemberExpression') return [parent.property.name];
  if (parent.type === 'TSQualifiedName') return [parent.right.name];
  if (parent.type === 'VariableDeclarator') return namesInPattern(parent.id);
  return parent.type === 'ExpressionStatement' ? [] : [EVERYTHING];
}

/** The same for `import()`, which gives a promise of the namespace. */
export function namesTakenFromPromise({ parent }: TSESTree.ImportExpression): string[] {
  if (parent.type === 'AwaitExpression') return namesTakenFrom(parent);
  return parent.type === 'ExpressionStatement' ? [] : [EVERYTHING];
}

function namesInPattern(pattern: TSESTree.Node): string[] {
  if (pattern.type !== 'ObjectPattern') return [EVERYTHING];
  return pattern.properties.map((each) => (each.type === 'Property' ? getPropertyName(each) : null) ?? EVERYTHING);
}
