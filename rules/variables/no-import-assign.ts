import { defineRule, type Scopes, type TSESTree } from 'tslint-ng';
import { isMemberAccess, isMutated, outermostWrapper, skipChain } from 'tslint-ng/ast';
import { outermostPattern } from '../shared/syntax/binding-patterns.ts';
import { reassignmentsOf } from '../shared/variables/writes.ts';

const OBJECT_MUTATORS = ['assign', 'defineProperties', 'defineProperty', 'freeze', 'setPrototypeOf'];
const REFLECT_MUTATORS = ['defineProperty', 'deleteProperty', 'set', 'setPrototypeOf'];

/** The assignment, update, `delete` or loop that has this target. */
function operationOn(target: TSESTree.Node): TSESTree.Node {
  return outermostPattern(outermostWrapper(target)).parent!;
}

function mutationOf(object: TSESTree.Node, scopes: Scopes): TSESTree.Node | undefined {
  const parent = object.parent!;
  if (parent.type === 'MemberExpression' && parent.object === object && isMutated(parent)) return operationOn(parent);
  const isFirstArgument = parent.type === 'CallExpression' && parent.arguments[0] === object;
  return isFirstArgument && isMutator(skipChain(parent.callee), scopes) ? parent : undefined;
}

function isMutator(callee: TSESTree.Node, scopes: Scopes): boolean {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return false;
  const isListed =
    isMemberAccess(callee, 'Object', OBJECT_MUTATORS) || isMemberAccess(callee, 'Reflect', REFLECT_MUTATORS);
  return isListed && scopes.isGlobal(callee.object);
}

export default defineRule({
  name: 'no-import-assign',
  summary: 'Finds assignments to imports and to the members of a namespace import.',
  why: 'Only the module that exports a variable can change it. Anywhere else, the attempt throws a `TypeError`.',
  examples: {
    bad: ["import { level } from './log.js';\nlevel = 2;", "import * as log from './log.js';\nlog.level = 2;"],
    good: ["import { setLevel } from './log.js';\nsetLevel(2);"],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    reassigned: '`{{name}}` is an import, so this throws. Change it in its own module, or use a new variable.',
    mutated: 'The members of `{{name}}` are read-only, so this throws. Change them in their own module.',
  },
  visit: ({ scopes, report }) => ({
    ImportDeclaration(node) {
      for (const variable of scopes.declaredBy(node)) {
        const data = { name: variable.name };
        for (const { identifier } of reassignmentsOf(variable)) {
          report({ node: operationOn(identifier), messageId: 'reassigned', data });
        }
        if (variable.defs[0]!.node.type !== 'ImportNamespaceSpecifier') continue;
        for (const { identifier } of variable.references) {
          const mutation = mutationOf(identifier, scopes);
          if (mutation) report({ node: mutation, messageId: 'mutated', data });
        }
      }
    },
  }),
});
