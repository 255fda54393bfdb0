// A fresh literal type widens when it flows into a mutable place. One from an assertion or an annotation does not.
import type { TSESTree, Type, Types } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';
import { originsOf } from '../../shared/syntax/value-flow.ts';

/** The type of a name, access or call, with the freshness that `types.of` takes away. */
async function exactTypeOf(node: TSESTree.Node, types: Types): Promise<Type | undefined> {
  if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
    return types.returnTypeOf(await types.resolvedSignatureOf(node));
  }
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return undefined;
  const name = node.type === 'MemberExpression' ? node.property : node;
  const { parent } = name;
  const isShorthand = parent.type === 'Property' && parent.shorthand;
  const symbol = await (isShorthand ? types.shorthandValueOf(parent) : types.symbolAt(name));
  return symbol && types.ofSymbolAt(symbol, name);
}

async function isFreshOrigin(node: TSESTree.Node, types: Types): Promise<boolean> {
  if (node.type === 'Literal' || node.type === 'TemplateLiteral') return true;
  if (node.type === 'UnaryExpression') return node.operator !== 'typeof';
  const type = await exactTypeOf(node, types);
  return type !== undefined && types.some(type, (member) => member.isFresh);
}

/** Whether the expression's type would be another one in a mutable place. */
export async function isWidening(node: TSESTree.Node, types: Types): Promise<boolean> {
  const type = await types.of(node);
  if ((await types.baseOfLiteral(type)) === type) return false;
  return someOf(originsOf(node), (origin) => isFreshOrigin(origin, types));
}
