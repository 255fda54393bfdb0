import { defineRule, option, TypeFlags, type Scopes, type TSESTree, type Types } from 'tslint-ng';
import { getPropertyName, getStaticValue, isFunction, isMemberAccess, type CallOrNew } from 'tslint-ng/ast';
import { isAddition } from '../shared/syntax/additions.ts';
import { judgesBySyntax, syntaxModeOption } from '../shared/options/syntax-mode.ts';
import { GLOBAL_OBJECTS } from './shared/global-objects.ts';

const SCHEDULERS = new Set(['execScript', 'setImmediate', 'setInterval', 'setTimeout']);

function globalNameOf(callee: TSESTree.Node): string | null {
  if (callee.type === 'Identifier') return callee.name;
  return isMemberAccess(callee, GLOBAL_OBJECTS, null) ? getPropertyName(callee) : null;
}

async function isSurelyFunction(node: TSESTree.Node, types: Types): Promise<boolean> {
  if (isFunction(node) || (node.type === 'CallExpression' && isMemberAccess(node.callee, null, 'bind'))) return true;
  const type = await types.of(node);
  return (await types.callSignaturesOf(type)).length > 0 || types.isBuiltin(type, 'Function');
}

function isSurelyText(node: TSESTree.Node, scopes: Scopes): boolean {
  if (isAddition(node)) return isSurelyText(node.left, scopes) || isSurelyText(node.right, scopes);
  return node.type === 'TemplateLiteral' || typeof getStaticValue(node, scopes)?.value === 'string';
}

export default defineRule({
  name: 'no-implied-eval',
  summary: 'Finds the `Function` constructor, and timers that may be given a string to run.',
  why: 'Both run text as code, as `eval` does: the compiler cannot check it, and input that reaches it can do anything. Pass a function.',
  examples: {
    bad: ["setTimeout('refresh()', 100);", "const add = new Function('a', 'b', 'return a + b');"],
    good: ['setTimeout(() => refresh(), 100);'],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [option.object(syntaxModeOption)],
  messages: {
    functionConstructor: 'The `Function` constructor runs text as code, as `eval` does. Write a function.',
    mayBeText: 'This may not be a function, and `{{name}}` can run text as code. Pass a function.',
  },
  visit({ source, scopes, types, options: [settings], report }) {
    const usesTypes = !judgesBySyntax(settings, source);
    const isShadowed = (callee: TSESTree.Node): boolean => callee.type === 'Identifier' && !scopes.isGlobal(callee);

    async function checkConstructor(node: CallOrNew): Promise<void> {
      const type = await types.of(node.callee);
      if (type.is(TypeFlags.Any) ? isShadowed(node.callee) : !(await types.isBuiltin(type, 'FunctionConstructor'))) {
        return;
      }
      report({ node, messageId: 'functionConstructor' });
    }

    async function checkScheduler({ callee, arguments: [task] }: CallOrNew, name: string): Promise<void> {
      if (!task || (usesTypes ? await isSurelyFunction(task, types) : !isSurelyText(task, scopes))) return;
      if (isShadowed(callee)) return;
      report({ node: task, messageId: 'mayBeText', data: { name } });
    }

    return {
      'CallExpression, NewExpression'(node: CallOrNew) {
        const name = globalNameOf(node.callee);
        // ESLint leaves the constructor to `no-new-func`, and does not count `setImmediate`.
        if (!usesTypes && (name === 'Function' || name === 'setImmediate')) return undefined;
        if (name === 'Function') return checkConstructor(node);
        return name !== null && SCHEDULERS.has(name) ? checkScheduler(node, name) : undefined;
      },
    };
  },
});
