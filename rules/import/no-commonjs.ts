import { defineRule, option } from 'tslint-ng';
import { ancestorFinder, isMemberAccess, isNodeOfTypes, stringValueOf } from 'tslint-ng/ast';
import { isCallOf } from './shared/references.ts';

const conditionAround = ancestorFinder(
  isNodeOfTypes(['ConditionalExpression', 'IfStatement', 'LogicalExpression', 'TryStatement']),
);

const DEFAULTS = { allowPrimitiveModules: false, allowRequire: false, allowConditionalRequire: true };

export default defineRule({
  name: 'import/no-commonjs',
  summary: 'Finds `require` calls at the top level, `module.exports` and `exports`.',
  why: 'They do not exist in an ES module, and bundlers cannot tell which of their exports are used.',
  examples: {
    bad: ["const cart = require('./cart');", 'module.exports = { total: 0 };'],
    good: ["import cart from './cart';\nexport const total = cart.total();"],
  },
  options: [
    option
      .anyOf(
        option.choice(['allow-primitive-modules']),
        option.object({
          allowPrimitiveModules: option
            .boolean()
            .default(false)
            .describe('Allow setting `module.exports` to anything but an object literal.'),
          allowRequire: option.boolean().default(false).describe('Allow every `require`.'),
          allowConditionalRequire: option
            .boolean()
            .default(true)
            .describe('Allow a `require` under a condition or in a `try`.'),
        }),
      )
      .default({})
      .describe('The settings, or `allow-primitive-modules` for `{ "allowPrimitiveModules": true }`.'),
  ],
  messages: {
    require: '`require` belongs to CommonJS. Use `import`.',
    exports: '`{{name}}` belongs to CommonJS. Use `export`.',
  },
  visit({ scopes, options: [given], report }) {
    const settings = typeof given === 'string' ? { ...DEFAULTS, allowPrimitiveModules: true } : given;
    return {
      MemberExpression(node) {
        const { object, parent } = node;
        if (object.type !== 'Identifier') return;
        if (object.name === 'exports' && scopes.isGlobal(object)) {
          report({ node, messageId: 'exports', data: { name: 'exports' } });
        } else if (isMemberAccess(node, 'module', 'exports')) {
          const isPrimitive = parent.type === 'AssignmentExpression' && parent.right.type !== 'ObjectExpression';
          if (isPrimitive && settings.allowPrimitiveModules) return;
          report({ node, messageId: 'exports', data: { name: 'module.exports' } });
        }
      },
      CallExpression(node) {
        if (settings.allowRequire || !isCallOf(node, 'require') || node.arguments.length !== 1) return;
        if (stringValueOf(node.arguments[0]) === undefined || scopes.of(node).variableScope.type !== 'module') return;
        if (!(settings.allowConditionalRequire && conditionAround(node)))
          report({ node: node.callee, messageId: 'require' });
      },
    };
  },
});
