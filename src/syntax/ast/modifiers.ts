import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../source.ts';

const MODIFIERS = [
  'abstract',
  'accessor',
  'async',
  'const',
  'declare',
  'default',
  'export',
  'in',
  'out',
  'override',
  'private',
  'protected',
  'public',
  'readonly',
  'static',
] as const;

export type Modifier = (typeof MODIFIERS)[number];

/** Whether the keyword is written on a declaration, member or parameter. `const` is that of enums and type parameters. */
export function hasModifier(node: TSESTree.Node, modifier: Modifier): boolean {
  switch (modifier) {
    case 'private':
    case 'protected':
    case 'public':
      return 'accessibility' in node && node.accessibility === modifier;
    case 'export':
      return exportOf(node) !== undefined;
    case 'default':
      return exportOf(node)?.type === 'ExportDefaultDeclaration';
    case 'abstract':
      return node.type.startsWith('TSAbstract') ? node.type !== 'TSAbstractKeyword' : isSet(node, modifier);
    case 'accessor':
      return node.type.endsWith('AccessorProperty');
    case 'async':
      return isSet(isMethod(node) ? node.value : node, modifier);
    default:
      return isSet(node, modifier);
  }
}

/** The tokens of the node's modifiers, in source order. An `export` lies outside the node's range. */
export function getModifiers(node: TSESTree.Node, source: Source): TSESTree.Token[] {
  const wanted = new Set<string>(MODIFIERS.filter((modifier) => hasModifier(node, modifier)));
  const decorators = getDecorators(node);
  const tokens: TSESTree.Token[] = [];
  const [start, end] = (exportOf(node) ?? node).range;
  for (let from = start; wanted.size > 0;) {
    const token = source.findToken([from, end], () => true);
    if (!token) break;
    if (wanted.delete(token.value)) tokens.push(token);
    from = (decorators.find(({ range }) => range[0] === token.range[0]) ?? token).range[1];
  }
  return tokens;
}

/** The last token of `getModifiers`. */
export function getLastModifier(node: TSESTree.Node, source: Source): TSESTree.Token | undefined {
  return getModifiers(node, source).at(-1);
}

/** Empty for a node that can have none. */
export function getDecorators(node: TSESTree.Node): readonly TSESTree.Decorator[] {
  return ('decorators' in node && node.decorators) || [];
}

/** Whether a member, parameter, tuple element or mapped type has a `?`, or an access or call has a `?.`. */
export function isOptional(node: TSESTree.Node): boolean {
  if (node.type === 'TSParameterProperty') return isOptional(node.parameter);
  return node.type === 'TSOptionalType' || isSet(node, 'optional');
}

/** Whether a property, member or access has its key in brackets. */
export function isComputedProperty(node: TSESTree.Node): boolean {
  return node.type !== 'TSEnumMember' && isSet(node, 'computed');
}

/** A mapped type's `+readonly` and `+?` are stored as `'+'`. */
function isSet(node: TSESTree.Node, flag: string): boolean {
  const value: unknown = Reflect.get(node, flag);
  return value === true || value === '+';
}

function isMethod(node: TSESTree.Node): node is TSESTree.MethodDefinition | TSESTree.Property {
  return node.type.endsWith('MethodDefinition') || (node.type === 'Property' && node.method);
}

function exportOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  const isExport = parent?.type === 'ExportNamedDeclaration' || parent?.type === 'ExportDefaultDeclaration';
  return isExport && parent.declaration === node ? parent : undefined;
}
