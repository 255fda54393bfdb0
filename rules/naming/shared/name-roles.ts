import type { Scopes, TSESTree } from 'tslint-ng';
import { getPropertyName, isAssignmentTarget, specifierNameOf } from 'tslint-ng/ast';

export type Name = TSESTree.Identifier | TSESTree.PrivateIdentifier;

export function writtenNameOf({ type, name }: Name): string {
  return type === 'PrivateIdentifier' ? `#${name}` : name;
}

/** Whether the name is the key of a property or a class member, and not in brackets. */
export function isPlainKey(node: Name): boolean {
  const { parent } = node;
  return 'computed' in parent && 'key' in parent && parent.key === node && !parent.computed;
}

/** Whether the name is the `b` of `a.b`. */
export function isAccessedProperty(node: Name): boolean {
  const { parent } = node;
  return parent.type === 'MemberExpression' && parent.property === node && !parent.computed;
}

/** Whether an assignment or a pattern stores to the access, and so may create the property. `a.b++` cannot. */
export function isAssignedAccess(access: TSESTree.Node): boolean {
  return access.parent!.type !== 'UpdateExpression' && isAssignmentTarget(access);
}

/** Whether the name is called, constructed or passed as an argument. */
export function isPartOfCall({ parent }: Name): boolean {
  return parent.type === 'CallExpression' || parent.type === 'NewExpression';
}

/** Whether a variable has the name of the property or the import that it stands for, as in `{ a = 1 }`. */
export function repeatsOriginalName(node: Name): boolean {
  const value = node.parent.type === 'AssignmentPattern' && node.parent.left === node ? node.parent : node;
  const { parent } = value;
  if (parent.type === 'ImportSpecifier') return specifierNameOf(parent.imported) === node.name;
  if (parent.type !== 'Property' || parent.value !== value || parent.computed) return false;
  return parent.key.type === 'Identifier' && parent.key.name === node.name;
}

/** Whether the language or the host chose the name: `import.meta`, `new.target` and the keys of import attributes. */
export function isFixedName(node: Name): boolean {
  const { parent } = node;
  if (parent.type === 'MetaProperty' || parent.type === 'ImportAttribute') return true;
  return parent.type === 'Property' && (isPlainKey(node) || parent.shorthand) && isImportOptions(parent.parent);
}

function isImportOptions(object: TSESTree.Node): boolean {
  const parent = object.parent!;
  if (parent.type === 'ImportExpression') return parent.options === object;
  return parent.type === 'Property' && getPropertyName(parent) !== null && isImportOptions(parent.parent);
}

/** Whether the name refers to a global that the language, the config or a comment declares. */
export function isKnownGlobal(node: Name, scopes: Scopes): boolean {
  return node.type === 'Identifier' && scopes.referenceOf(node)?.resolved?.defs.length === 0;
}
