import { defineRule, type TSESTree } from 'tslint-ng';
import { isNodeOfTypes, isTypeWrapper, isUndefined } from 'tslint-ng/ast';
import { objectOriginsOf } from '../shared/syntax/value-flow.ts';
import { AFTER_SUPER, baseOfConstructor, BEFORE_SUPER, followSuperCalls, isSuperCall } from './shared/super-calls.ts';

const isNeverConstructor = isNodeOfTypes([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'AssignmentExpression',
  'BinaryExpression',
  'Literal',
  'ObjectExpression',
  'TemplateLiteral',
  'UnaryExpression',
  'UpdateExpression',
]);

function mayBeConstructor(expression: TSESTree.Node): boolean {
  return objectOriginsOf(expression).some((node) =>
    isTypeWrapper(node) ? mayBeConstructor(node.expression) : !isNeverConstructor(node) && !isUndefined(node),
  );
}

export default defineRule({
  name: 'constructor-super',
  summary: 'Finds constructors of subclasses that do not call `super()` exactly once.',
  why: 'A subclass gets its `this` from `super()`. Leaving the call out throws, and so does making it twice.',
  examples: {
    bad: ['class Admin extends User {\n  constructor() {\n    audit();\n  }\n}'],
    good: ['class Admin extends User {\n  constructor() {\n    super();\n    audit();\n  }\n}'],
  },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  messages: {
    missing: 'This constructor can end without calling `super()`, and then throws. Call it on every path.',
    repeated: '`super()` may have been called already, and a second call throws. Call it once.',
    notConstructor: 'This call throws, because what the class extends is not a constructor. Extend a class.',
  },
  visit: ({ flow, report }) => ({
    MethodDefinition(method) {
      const base = baseOfConstructor(method);
      if (!base) return;
      const isRepeated = new Map<TSESTree.Node, boolean>();
      const atEnd = followSuperCalls(method, flow, (node, states) => {
        if (isSuperCall(node) && !isRepeated.get(node)) isRepeated.set(node, (states & AFTER_SUPER) !== 0n);
      });
      if (atEnd & BEFORE_SUPER) report({ node: method, messageId: 'missing' });
      for (const [node, repeated] of isRepeated) {
        if (repeated) report({ node, messageId: 'repeated' });
        else if (!mayBeConstructor(base)) report({ node, messageId: 'notConstructor' });
      }
    },
  }),
});
