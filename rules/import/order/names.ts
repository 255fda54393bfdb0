import type { Scopes, TSESTree } from 'tslint-ng';
import { isMemberAccess, specifierNameOf } from 'tslint-ng/ast';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import type { Settings } from './options.ts';
import type { Item } from './sorting.ts';

export function sortsNamesOf(kind: 'cjsExports' | 'export' | 'import' | 'require', { named }: Settings): boolean {
  return typeof named === 'boolean' ? named : (named[kind] ?? named.enabled);
}

function itemOf(node: TSESTree.Node, name: string, alias: string | undefined, { named }: Settings): Item {
  const isType = isMarkedAsType(node);
  const types = typeof named === 'boolean' ? 'mixed' : named.types;
  return { node, name, alias, isType, rank: Number(types === (isType ? 'types-last' : 'types-first')) };
}

export function specifierItems(
  specifiers: readonly (TSESTree.ExportSpecifier | TSESTree.ImportSpecifier)[],
  settings: Settings,
): Item[] {
  return specifiers.map((node) => {
    const [name, alias] = node.type === 'ImportSpecifier' ? [node.imported, node.local] : [node.local, node.exported];
    return itemOf(
      node,
      specifierNameOf(name),
      name.range[0] === alias.range[0] ? undefined : specifierNameOf(alias),
      settings,
    );
  });
}

/** None unless each property is a plain `a` or `a: b`, since any other may depend on its place. */
export function propertyItems(
  { properties }: TSESTree.ObjectExpression | TSESTree.ObjectPattern,
  settings: Settings,
): Item[] {
  const items = properties.flatMap((node) => {
    if (node.type !== 'Property' || node.computed || node.key.type !== 'Identifier' || node.value.type !== 'Identifier')
      return [];
    return itemOf(node, node.key.name, node.shorthand ? undefined : node.value.name, settings);
  });
  return items.length === properties.length ? items : [];
}

/** Whether the node is CommonJS's `exports` or `module.exports`. */
export function isExportsObject(node: TSESTree.Node, scopes: Scopes): boolean {
  if (node.type === 'Identifier') return node.name === 'exports' && scopes.isGlobal(node);
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return false;
  return isMemberAccess(node, 'module', 'exports') && scopes.isGlobal(node.object);
}

/** The statements such as `exports.a.b = …`, each named by its path. */
export function assignmentItems(statements: readonly TSESTree.Node[], settings: Settings, scopes: Scopes): Item[] {
  return statements.flatMap((statement) => {
    if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return [];
    const path: string[] = [];
    let target: TSESTree.Node = statement.expression.left;
    for (; !isExportsObject(target, scopes); target = target.object) {
      if (target.type !== 'MemberExpression' || target.computed) return [];
      path.unshift(target.property.name);
    }
    return path.length > 0 ? itemOf(statement.expression, path.join('.'), undefined, settings) : [];
  });
}
