import { SymbolFlags, type Definition, type Reference, type Source, type TSESTree, type TypeSymbol } from 'tslint-ng';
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

const HOLDS_STATEMENTS: ReadonlySet<string> = new Set(['BlockStatement', 'ClassBody', 'TSModuleBlock']);

/** Where the code after each comment with `@deprecated` starts. */
function taggedOffsetsIn(source: Source): Set<number> {
  if (!source.text.includes('@deprecated')) return new Set();
  const nonSpace = /\S|$/gu;
  const offsets = source.comments
    .filter(({ value }) => value.includes('@deprecated'))
    .map((comment) => {
      nonSpace.lastIndex = (source.commentsAfter(comment).at(-1) ?? comment).range[1];
      return nonSpace.exec(source.text)!.index;
    });
  return new Set(offsets);
}

/**
 * Gives a function that finds the symbol of a reference with one question for each variable, and with none for a
 * variable of this file that has no `@deprecated` before it.
 */
export function symbolFinder({
  source,
  types,
}: TypedFileContext): (reference: Reference) => Promise<TypeSymbol | undefined> | undefined {
  const tagged = taggedOffsetsIn(source);
  const mayBeTagged = ({ name }: Definition): boolean => {
    // The comment may stand before the name or before any part of the statement that declares it.
    for (let node: TSESTree.Node = name; node.parent && !HOLDS_STATEMENTS.has(node.type); node = node.parent) {
      if (tagged.has(node.range[0])) return true;
    }
    return false;
  };
  const globals = new Map<string, Promise<TypeSymbol | undefined>>();
  return ({ identifier, resolved, isValueReference }) => {
    const definition = resolved?.defs[0];
    if (definition) {
      const isCandidate = definition.type === 'ImportBinding' || (tagged.size > 0 && resolved.defs.some(mayBeTagged));
      return isCandidate ? types.symbolAt(definition.name) : undefined;
    }
    const meaning = SymbolFlags.Namespace | (isValueReference ? SymbolFlags.Value : SymbolFlags.Type);
    const key = `${meaning} ${identifier.name}`;
    return getOrCreate(globals, key, () => types.resolveName(identifier.name, identifier, meaning));
  };
}
