import { defineRule, option } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { regexFrom } from '../shared/options/patterns.ts';
import { visibleLength } from '../shared/text/visible-length.ts';
import { visitBadNames } from './shared/bad-names.ts';
import {
  isAccessedProperty,
  isAssignedAccess,
  isPlainKey,
  repeatsOriginalName,
  writtenNameOf,
  type Name,
} from './shared/name-roles.ts';

/** What the name introduces at this place. A destructured name that repeats its key counts as a property. */
function introducedBy(node: Name): 'property' | 'variable' | undefined {
  const { parent } = node;
  switch (parent.type) {
    case 'MemberExpression':
      return isAccessedProperty(node) && isAssignedAccess(parent) ? 'property' : undefined;
    case 'Property':
      if (parent.parent.type === 'ObjectExpression') return isPlainKey(node) ? 'property' : undefined;
      if (parent.value !== node) return undefined;
      return repeatsOriginalName(node) ? 'property' : 'variable';
    default:
      return isDeclared(node) ? 'variable' : undefined;
  }
}

function isDeclared(node: Name): boolean {
  const { parent } = node;
  if (isFunction(parent)) return parent.body !== node;
  switch (parent.type) {
    case 'AssignmentPattern':
      return parent.left === node;
    case 'ClassDeclaration':
    case 'VariableDeclarator':
      return parent.id === node;
    case 'ImportSpecifier':
      return parent.local === node && !repeatsOriginalName(node);
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return isPlainKey(node);
    default:
      return /^(?:ArrayPattern|CatchClause|Import(?:Default|Namespace)Specifier|RestElement)$/u.test(parent.type);
  }
}

export default defineRule({
  name: 'id-length',
  summary: 'Finds names that are too short or too long.',
  why: 'A name of one letter says nothing, and a very long one hides the code around it. A name is checked where it is introduced.',
  examples: { bad: ['const n = rows.length;'], good: ['const count = rows.length;'] },
  options: [
    option.object({
      exceptionPatterns: option.list(option.pattern()).default([]).describe('Allow names that match one of these.'),
      exceptions: option.list(option.string()).default([]).describe('Names to allow.'),
      max: option.number().describe('The most characters allowed.'),
      min: option.number().default(2).describe('The fewest characters allowed.'),
      properties: option.choice(['always', 'never']).default('always').describe('Whether to check properties.'),
    }),
  ],
  messages: {
    tooShort: '`{{name}}` has fewer than {{min}} characters. Choose a name that says more.',
    tooLong: '`{{name}}` has more than {{max}} characters. Choose a shorter name.',
  },
  visit({ options: [{ min, max = Infinity, exceptions, exceptionPatterns, properties }], report }) {
    function isBad(node: Name): boolean {
      const { name } = node;
      const length = visibleLength(name);
      if ((length >= min && length <= max) || exceptions.includes(name)) return false;
      const kind = introducedBy(node);
      const isChecked = kind === 'variable' || (kind === 'property' && properties === 'always');
      return isChecked && !exceptionPatterns.some((pattern) => regexFrom(pattern).test(name));
    }
    return visitBadNames(isBad, (node) => {
      const messageId = visibleLength(node.name) < min ? 'tooShort' : 'tooLong';
      report({ node, messageId, data: { name: writtenNameOf(node), min, max } });
    });
  },
});
