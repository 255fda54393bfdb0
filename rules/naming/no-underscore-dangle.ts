import { defineRule, option, type NodeOf, type TSESTree } from 'tslint-ng';
import type { FunctionNode } from 'tslint-ng/ast';
import { targetsOf } from '../shared/syntax/binding-patterns.ts';
import { writtenNameOf } from './shared/name-roles.ts';

const flag = (isOn: boolean, description: string) => option.boolean().default(isOn).describe(description);

/** The array or object pattern that holds the name, or else its declarator. */
function holderOf(name: TSESTree.Node): TSESTree.Node {
  const parent = name.parent!;
  return /^(?:AssignmentPattern|Property|RestElement)$/u.test(parent.type) ? holderOf(parent) : parent;
}

function isThisConstructor(node: TSESTree.Node): boolean {
  if (node.type !== 'MemberExpression' || node.object.type !== 'ThisExpression') return false;
  return node.property.type === 'Identifier' && node.property.name === 'constructor';
}

export default defineRule({
  name: 'no-underscore-dangle',
  summary: 'Finds names that start or end with an underscore.',
  why: 'An underscore says "private" and enforces nothing. A `#name`, or a name that is not exported, is private in fact.',
  examples: {
    bad: ['const _cache = new Map();', 'pool._release();'],
    good: ['class Pool {\n  #cache = new Map();\n}'],
  },
  options: [
    option.object({
      allow: option.list(option.string()).default([]).describe('Names to allow.'),
      allowAfterSuper: flag(false, 'Allow `super._name`.'),
      allowAfterThis: flag(false, 'Allow `this._name`.'),
      allowAfterThisConstructor: flag(false, 'Allow `this.constructor._name`.'),
      allowFunctionParams: flag(true, 'Allow such names for parameters.'),
      allowInArrayDestructuring: flag(true, 'Allow such names in an array pattern.'),
      allowInObjectDestructuring: flag(true, 'Allow such names in an object pattern.'),
      enforceInClassFields: flag(false, 'Check the names of fields.'),
      enforceInMethodNames: flag(false, 'Check the names of methods.'),
    }),
  ],
  messages: { dangling: '`{{name}}` starts or ends with an underscore, which makes nothing private. Rename it.' },
  visit({ options: [settings], report }) {
    function check(node: TSESTree.Node, id: TSESTree.Node | null): void {
      if (id?.type !== 'Identifier' && id?.type !== 'PrivateIdentifier') return;
      if (!/^_.|._$/u.test(id.name) || settings.allow.includes(id.name)) return;
      report({ node, messageId: 'dangling', data: { name: writtenNameOf(id) } });
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
        if (node.type === 'FunctionDeclaration') check(node, node.id);
        if (settings.allowFunctionParams) return;
        for (const parameter of node.params) {
          if (parameter.type === 'RestElement') check(parameter, parameter.argument);
          else check(parameter, parameter.type === 'AssignmentPattern' ? parameter.left : parameter);
        }
      },
      VariableDeclarator(node) {
        for (const name of targetsOf(node.id)) {
          const { type } = holderOf(name);
          if (type === 'ArrayPattern' && settings.allowInArrayDestructuring) continue;
          if (type !== 'ObjectPattern' || !settings.allowInObjectDestructuring) check(node, name);
        }
      },
      MemberExpression(node) {
        const { object, property } = node;
        const isAllowed =
          (property.type === 'Identifier' && property.name === '__proto__') ||
          (settings.allowAfterThis && object.type === 'ThisExpression') ||
          (settings.allowAfterSuper && object.type === 'Super') ||
          (settings.allowAfterThisConstructor && isThisConstructor(object));
        if (!isAllowed) check(node, property);
      },
      'MethodDefinition, Property'(node: NodeOf<'MethodDefinition' | 'Property'>) {
        if (settings.enforceInMethodNames && (node.type === 'MethodDefinition' || node.method)) check(node, node.key);
      },
      PropertyDefinition(node) {
        if (settings.enforceInClassFields) check(node, node.key);
      },
    };
  },
});
