import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName, isMemberAccess, ownerOfThis, skipWrappers } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';
import type { FileContext } from '../shared/contexts.ts';
import { hasBoundThis } from '../shared/syntax/this-binding.ts';
import { GLOBAL_OBJECTS } from './shared/global-objects.ts';

/** `this` is the global object at the top of a script, and in a sloppy function that is called plainly. */
function isGlobalThis(node: TSESTree.ThisExpression, { scopes, source }: FileContext): boolean {
  if (source.sourceType === 'module') return false;
  const owner = ownerOfThis(node);
  if (owner.type === 'Program') return source.sourceType === 'script';
  if (owner.type !== 'FunctionDeclaration' && owner.type !== 'FunctionExpression') return false;
  return !scopes.of(owner).isStrict && !hasBoundThis(owner, true, source);
}

function isGlobalObject(expression: TSESTree.Node, file: FileContext): boolean {
  let node = skipWrappers(expression);
  if (node.type === 'ThisExpression') return isGlobalThis(node, file);
  while (node.type === 'MemberExpression' && isMemberAccess(node, null, GLOBAL_OBJECTS))
    node = skipWrappers(node.object);
  return isBuiltInNamed(node, GLOBAL_OBJECTS, file.scopes);
}

export default defineRule({
  name: 'no-eval',
  summary: 'Finds uses of `eval`.',
  why: '`eval` runs text as code: no tool can check that code, and input that reaches it can do anything. Use a property access, `JSON.parse` or a function.',
  examples: {
    bad: ["const value = eval('settings.' + key);", 'const run = globalThis.eval;'],
    good: ['const value = settings[key];', { code: '(0, eval)(script);', options: [{ allowIndirect: true }] }],
  },
  options: [
    option.object({
      allowIndirect: option
        .boolean()
        .default(false)
        .describe('Allow every use but a direct call, since only that can reach local variables.'),
    }),
  ],
  messages: {
    evaluatesText: '`eval` runs text as code, which is unsafe and cannot be checked. Write the code itself.',
  },
  visit(context) {
    const { scopes, report } = context;
    const [{ allowIndirect }] = context.options;

    return {
      Identifier(node) {
        if (node.name !== 'eval') return;
        const { parent } = node;
        const isCalled = parent.type === 'CallExpression' && parent.callee === node;
        if (allowIndirect ? isCalled && !parent.optional : isCalled || scopes.isGlobal(node)) {
          report({ node, messageId: 'evaluatesText' });
        }
      },
      MemberExpression(node) {
        if (allowIndirect || getPropertyName(node) !== 'eval' || !isGlobalObject(node.object, context)) return;
        report({ node: node.property, messageId: 'evaluatesText' });
      },
    };
  },
});
