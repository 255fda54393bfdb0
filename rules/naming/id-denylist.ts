import { defineRule, option } from 'tslint-ng';
import { visitBadNames } from './shared/bad-names.ts';
import {
  isAccessedProperty,
  isAssignedAccess,
  isKnownGlobal,
  isPartOfCall,
  isPlainKey,
  writtenNameOf,
  type Name,
} from './shared/name-roles.ts';

/** Whether the name only reads what other code has named: a property, or an export of another module. */
function readsForeignName(node: Name): boolean {
  const { parent } = node;
  if (isAccessedProperty(node)) return !isAssignedAccess(parent);
  if (parent.type === 'ImportSpecifier') return parent.local !== node;
  if (parent.type === 'ExportSpecifier') return parent.exported !== node && parent.parent.source !== null;
  return isPlainKey(node) && parent.parent!.type === 'ObjectPattern';
}

export default defineRule({
  name: 'id-denylist',
  summary: 'Finds names that the config forbids.',
  why: 'Names such as `data` and `temp` say nothing about what they hold. Names that you do not choose are allowed: globals, called functions, and properties that are only read.',
  examples: {
    bad: [{ code: 'const data = load();', options: ['data', 'temp'] }],
    good: [{ code: 'const rows = response.data;', options: ['data', 'temp'] }],
  },
  restOptions: option.string().describe('A forbidden name.'),
  messages: { denied: 'The config forbids the name `{{name}}`. Choose one that says more.' },
  visit: ({ scopes, options: denied, report }) =>
    visitBadNames(
      (node) =>
        denied.includes(node.name) && !isPartOfCall(node) && !readsForeignName(node) && !isKnownGlobal(node, scopes),
      (node) => report({ node, messageId: 'denied', data: { name: writtenNameOf(node) } }),
    ),
});
