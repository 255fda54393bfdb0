import { defineRule, option, type TSESTree } from 'tslint-ng';
import { regexFrom } from '../shared/options/patterns.ts';
import { visitBadNames } from './shared/bad-names.ts';
import {
  isAssignedAccess,
  isKnownGlobal,
  isPartOfCall,
  isPlainKey,
  repeatsOriginalName,
  writtenNameOf,
  type Name,
} from './shared/name-roles.ts';

export default defineRule({
  name: 'id-match',
  summary: 'Finds names that do not match a pattern.',
  why: 'One regular expression can state a naming style that no other rule knows. Globals, called functions and properties that are only read are allowed.',
  examples: {
    bad: [{ code: 'const page_size = 20;', options: ['^[a-zA-Z]+$'] }],
    good: [{ code: 'const pageSize = query.page_size;', options: ['^[a-zA-Z]+$'] }],
  },
  options: [
    option.pattern().default('^.+$').describe('What each name must match.'),
    option.object({
      classFields: option.boolean().default(false).describe('Check the fields of classes.'),
      ignoreDestructuring: option.boolean().default(false).describe('Allow a destructured name that repeats its key.'),
      onlyDeclarations: option.boolean().default(false).describe('Check variables only where they are declared.'),
      properties: option.boolean().default(false).describe('Check the keys of objects, and assigned properties.'),
    }),
  ],
  messages: { mismatch: '`{{name}}` does not match `{{pattern}}`. Rename it.' },
  visit({ scopes, options: [pattern, { classFields, ignoreDestructuring, onlyDeclarations, properties }], report }) {
    function isCheckedInProperty(node: Name, property: TSESTree.Property): boolean {
      const isInPattern = property.parent.type === 'ObjectPattern';
      if (isPlainKey(node)) return properties && !isInPattern;
      if (isInPattern && property.key !== node) return !(ignoreDestructuring && repeatsOriginalName(node));
      return (properties || property.computed) && !onlyDeclarations;
    }

    function isChecked(node: Name): boolean {
      const { parent } = node;
      if (parent.type === 'PropertyDefinition' && parent.key === node) return classFields;
      if (node.type === 'PrivateIdentifier') return true;
      switch (parent.type) {
        case 'MemberExpression':
          return properties && (parent.object === node || isAssignedAccess(parent));
        case 'Property':
          return isCheckedInProperty(node, parent);
        case 'AssignmentPattern':
          if (parent.right === node) return false;
          return parent.parent.type === 'Property' ? isCheckedInProperty(node, parent.parent) : !onlyDeclarations;
        case 'ImportDefaultSpecifier':
        case 'ImportNamespaceSpecifier':
        case 'ImportSpecifier':
          return parent.local === node;
        case 'FunctionDeclaration':
        case 'VariableDeclarator':
          return true;
        default:
          return !onlyDeclarations && !isPartOfCall(node);
      }
    }

    const wanted = regexFrom(pattern);
    return visitBadNames(
      (node) => !wanted.test(node.name) && isChecked(node) && !isKnownGlobal(node, scopes),
      (node) => report({ node, messageId: 'mismatch', data: { name: writtenNameOf(node), pattern } }),
    );
  },
});
