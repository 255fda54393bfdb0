import { SymbolFlags, type Reference, type TSESTree, type TypeSymbol } from 'tslint-ng';
import { outermostWrapper } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';
import type { TypedFileContext } from '../../shared/contexts.ts';

/** The call, `new`, tagged template or JSX element that invokes the node. */
export function invocationOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const callee = outermostWrapper(node);
  const { parent } = callee;
  switch (parent?.type) {
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee === callee ? parent : undefined;
    case 'TaggedTemplateExpression':
      return parent.tag === callee ? parent : undefined;
    case 'JSXOpeningElement':
      return parent;
    default:
      return undefined;
  }
}

export function isInClosingTag(name: TSESTree.Node): boolean {
  let parent = name.parent;
  while (parent?.type === 'JSXMemberExpression') parent = parent.parent;
  return parent?.type === 'JSXClosingElement';
}

/** Whether the reference uses its variable, as opposed to declaring or exporting it. */
export function isUse({ identifier, resolved }: Reference): boolean {
  if (identifier.parent.type === 'ExportSpecifier' || isInClosingTag(identifier)) return false;
  return !resolved?.defs.some(({ name }) => name === identifier);
}

/**
 * Gives a function that finds the symbol of a reference with one question for each variable, and with none for a
 * variable that is declared in a file with no `@deprecated` in it.
 */
export function symbolFinder({
  source,
  types,
}: TypedFileContext): (reference: Reference) => Promise<TypeSymbol | undefined> | undefined {
  const hasOwnTags = source.text.includes('@deprecated');
  const globals = new Map<string, Promise<TypeSymbol | undefined>>();
  return ({ identifier, resolved, isValueReference }) => {
    const definition = resolved?.defs[0];
    if (definition) {
      return hasOwnTags || definition.type === 'ImportBinding' ? types.symbolAt(definition.name) : undefined;
    }
    const meaning = SymbolFlags.Namespace | (isValueReference ? SymbolFlags.Value : SymbolFlags.Type);
    const key = `${meaning} ${identifier.name}`;
    return getOrCreate(globals, key, () => types.resolveName(identifier.name, identifier, meaning));
  };
}
