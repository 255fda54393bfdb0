import { defineRule, option, type Definition, type Scopes, type TSESTree } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { visitBadNames } from './shared/bad-names.ts';
import {
  isAccessedProperty,
  isAssignedAccess,
  isPartOfCall,
  isPlainKey,
  repeatsOriginalName,
  writtenNameOf,
  type Name,
} from './shared/name-roles.ts';

/** Underscores at either end are allowed, and so are those of a `CONSTANT_NAME`. */
function isSnakeCase(name: string): boolean {
  return name.includes('_') && /[^_]_+[^_]/u.test(name) && name !== name.toUpperCase();
}

/** Types, enums, namespaces and signatures are left to `naming-convention`. */
function isOfJavaScript({ type, node }: Definition): boolean {
  if (type === 'Parameter' || type === 'FunctionName') return isFunction(node);
  return !node.type.startsWith('TS');
}

/** The first name that declares each variable. */
function declaredNamesOf(scopes: Scopes): Set<TSESTree.Node> {
  const variables = scopes.all.flatMap((scope) => scope.variables);
  return new Set(variables.flatMap(({ defs, identifiers }) => (defs.some(isOfJavaScript) ? identifiers[0]! : [])));
}

function definesProperty(node: Name): boolean {
  const { parent } = node;
  if (isAccessedProperty(node)) return isAssignedAccess(parent);
  if (parent.type === 'Property') return isPlainKey(node) && parent.parent.type === 'ObjectExpression';
  return isPlainKey(node) && !parent.type.startsWith('TS');
}

function isLabelOrExportedName(node: Name): boolean {
  const { parent } = node;
  return 'label' in parent ? !parent.type.startsWith('TS') : 'exported' in parent && parent.exported === node;
}

export default defineRule({
  name: 'camelcase',
  summary: 'Finds names written in snake_case.',
  why: 'JavaScript and its libraries join words with capitals, and a second style makes each name a guess. Constants in capitals, underscores at either end, and properties that are only read are allowed.',
  examples: {
    bad: ['const page_size = 20;', 'const { page_size } = query;'],
    good: ['const pageSize = query.page_size;', 'const PAGE_SIZE = 20;'],
  },
  options: [
    option.object({
      allow: option.list(option.pattern()).default([]).describe('Names to allow, or patterns that match them.'),
      ignoreDestructuring: option
        .boolean()
        .default(false)
        .describe('Allow a name where it repeats the key of a property, as in `const { page_size } = query`.'),
      ignoreGlobals: option.boolean().default(false).describe('Allow the globals that the config declares.'),
      ignoreImports: option.boolean().default(false).describe('Allow a named import to keep its name.'),
      properties: option.choice(['always', 'never']).default('always').describe('Whether to check properties.'),
    }),
  ],
  messages: { snakeCase: '`{{name}}` joins words with underscores. Write it in camelCase.' },
  visit({ scopes, options: [{ allow, ignoreDestructuring, ignoreGlobals, ignoreImports, properties }], report }) {
    let declaredNames: Set<TSESTree.Node> | undefined;

    function isCheckedUse(node: TSESTree.Identifier): boolean {
      const reference = scopes.referenceOf(node);
      if (!reference || reference.init || isPartOfCall(node)) return false;
      if (node.parent.type === 'AssignmentPattern' && node.parent.right === node) return false;
      const defs = reference.resolved?.defs;
      return !defs || (defs.length === 0 ? !ignoreGlobals : defs.some(isOfJavaScript));
    }

    function isChecked(node: Name): boolean {
      if (definesProperty(node)) return properties === 'always';
      if (isLabelOrExportedName(node)) return true;
      if (node.type === 'PrivateIdentifier') return false;
      const mayRepeatName = node.parent.type === 'ImportSpecifier' ? ignoreImports : ignoreDestructuring;
      if (mayRepeatName && repeatsOriginalName(node)) return false;
      return (declaredNames ??= declaredNamesOf(scopes)).has(node) || isCheckedUse(node);
    }

    const isAllowed = (name: string): boolean => allow.some((entry) => entry === name || regexFrom(entry).test(name));
    return visitBadNames(
      (node) => isSnakeCase(node.name) && !isAllowed(node.name) && isChecked(node),
      (node) => report({ node, messageId: 'snakeCase', data: { name: writtenNameOf(node) } }),
    );
  },
});
