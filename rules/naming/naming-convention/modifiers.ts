import type { Scopes, TSESTree, Variable } from 'tslint-ng';
import { hasModifier, isFunction } from 'tslint-ng/ast';
import type { FileContext } from '../../shared/contexts.ts';
import { requiresQuotes } from '../../shared/edits/key-quotes.ts';
import { isInnerName, isUsingDeclaration } from '../../shared/variables/declarations.ts';
import { hasExportKeyword } from '../../shared/variables/exports.ts';
import { usageOf } from '../../shared/variables/usage.ts';
import { importsDefault, type Name } from './names.ts';
import type { Modifier } from './options.ts';

/** Asked one modifier at a time, since only `exported` and `unused` need the file's scopes. */
export function nameHas(name: Name, modifier: Modifier, context: FileContext): boolean {
  const { kind, node, owner } = name;
  switch (modifier) {
    case 'const':
      return owner.type === 'VariableDeclarator' && owner.parent.kind === 'const';
    case 'public':
      return isPublic(name);
    case '#private':
      return node.type === 'PrivateIdentifier';
    case 'destructured':
      return (kind === 'variable' || kind === 'parameter') && isShorthandTarget(node);
    case 'global':
      return (kind === 'variable' || kind === 'function') && isAtTopLevel(owner);
    case 'exported': {
      const variable = variableOf(name, context.scopes);
      return variable !== undefined && isExported(variable);
    }
    case 'unused': {
      const variable = variableOf(name, context.scopes);
      return variable !== undefined && isUnused(variable, context);
    }
    case 'requiresQuotes':
      return node.type === 'Literal' && requiresQuotes(name.text);
    case 'async':
      return kind !== 'parameter' && holdsAsyncFunction(owner);
    case 'default':
      return importsDefault(owner);
    case 'namespace':
      return owner.type === 'ImportNamespaceSpecifier';
    default:
      return hasModifier(owner, modifier);
  }
}

function isPublic({ kind, node, owner }: Name): boolean {
  if (!('key' in owner || kind === 'parameterProperty') || node.type === 'PrivateIdentifier') return false;
  return !hasModifier(owner, 'private') && !hasModifier(owner, 'protected');
}

/** In `{ size }` the object chose the name. In `{ size: bytes }` this file did. */
function isShorthandTarget(node: TSESTree.Node): boolean {
  const holder = node.parent?.type === 'AssignmentPattern' ? node.parent.parent : node.parent;
  return holder?.type === 'Property' && holder.shorthand;
}

function isAtTopLevel(owner: TSESTree.Node): boolean {
  const holder = (owner.type === 'VariableDeclarator' ? owner.parent : owner).parent!;
  return (holder.type.startsWith('Export') ? holder.parent! : holder).type === 'Program';
}

function holdsAsyncFunction(owner: TSESTree.Node): boolean {
  const value =
    owner.type === 'VariableDeclarator' ? owner.init : 'key' in owner && 'value' in owner ? owner.value : owner;
  return isFunction(value) && value.async;
}

function variableOf({ kind, node, owner }: Name, scopes: Scopes): Variable | undefined {
  if (kind === 'import') return undefined;
  return scopes.declaredBy(owner).find(({ identifiers }) => identifiers.some((identifier) => identifier === node));
}

function isExported(variable: Variable): boolean {
  return (
    hasExportKeyword(variable) ||
    variable.references.some(({ identifier: { parent } }) => parent.type.startsWith('Export'))
  );
}

function isUnused(variable: Variable, context: FileContext): boolean {
  const isKept =
    isInnerName(variable) ||
    variable.defs.some((definition) => definition.type === 'TSEnumMemberName' || isUsingDeclaration(definition));
  return !isKept && usageOf(variable, context) !== 'used';
}
