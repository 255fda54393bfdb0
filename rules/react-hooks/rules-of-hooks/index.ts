import { defineRule, option, type Flow, type TSESTree } from 'tslint-ng';
import { findAncestor, isFunction, outermostWrapper } from 'tslint-ng/ast';
import { hookNameOf } from '../../shared/jsx/hooks.ts';
import { additionalHooksOf, calledNameOf } from '../shared/calls.ts';
import { functionNameOf, isComponentOrHook, isInComponentOrHook } from './callers.ts';
import { canBeSkipped, isInTry, isRepeated } from './paths.ts';

type Fault = 'async' | 'callback' | 'class' | 'conditional' | 'function' | 'loop' | 'topLevel' | 'try';

const EFFECTS = new Set(['useEffect', 'useEffectEvent', 'useInsertionEffect', 'useLayoutEffect']);

function faultOf(call: TSESTree.CallExpression, hook: string, flow: Flow): Fault | undefined {
  const caller = flow.rootAround(call);
  // `use` keeps no state, so the order of its calls does not matter.
  const needsOrder = hook !== 'use';
  if (caller.type === 'Program') return 'topLevel';
  if (!isFunction(caller) || ['MethodDefinition', 'PropertyDefinition'].includes(caller.parent.type)) return 'class';
  if (needsOrder && isRepeated(call, caller)) return 'loop';
  if (!needsOrder && isInTry(call, caller)) return 'try';
  if (isComponentOrHook(caller)) {
    if (caller.async) return 'async';
    return needsOrder && canBeSkipped(call, flow) ? 'conditional' : undefined;
  }
  if (functionNameOf(caller)) return 'function';
  // Elsewhere, a function with no name may well be a component that is handed to a wrapper.
  return needsOrder && isInComponentOrHook(caller) ? 'callback' : undefined;
}

export default defineRule({
  name: 'react-hooks/rules-of-hooks',
  summary: 'Finds hooks that are not called in the same order on each render of a component.',
  why: 'React tells hooks apart by the order of their calls. One that is skipped or repeated hands its state to the next. Call hooks at the top level of a component or of another hook, before any early `return`.',
  examples: {
    bad: ['function useTitle(page) {\n  if (!page) return;\n  useDebugValue(page.title);\n}'],
    good: ['function useTitle(page) {\n  useDebugValue(page?.title);\n}'],
  },
  presets: { react: true },
  options: [
    option.object({
      additionalHooks: option
        .pattern()
        .describe('Further hooks in which an effect event may be used. Replaces the setting `additionalEffectHooks`.'),
    }),
  ],
  messages: {
    async: '`{{name}}` is called in an async function, where React cannot track it. Make the function synchronous.',
    callback: '`{{name}}` is called in a callback. Move it to the top level of the component or hook.',
    class: '`{{name}}` is called in a class, where hooks do not work. Call it in a function component.',
    conditional:
      '`{{name}}` is not called on every render, so later hooks get the wrong state. Move it before any condition or early `return`.',
    function:
      '`{{name}}` is called in a function that is neither a component nor a hook. Start its name with a capital letter or with `use`, or move the call.',
    loop: '`{{name}}` is called in a loop, so the number of hooks can change. Move it into a component for one item.',
    topLevel: '`{{name}}` is called outside any function. Call it in a component or a hook.',
    try: '`use` suspends by throwing, which a `try` statement gets in the way of. Use an error boundary.',
    eventNotStored: 'An effect event cannot be passed on. Store it in a variable, and call that from an effect.',
    eventOutsideEffect: '`{{name}}` is an effect event. Use it only in the effects and effect events of its component.',
  },
  visit({ source, scopes, flow, settings, options: [{ additionalHooks }], report }) {
    const additional = additionalHooksOf(additionalHooks, settings);

    function isEffect(node: TSESTree.Node): boolean {
      const name = calledNameOf(node);
      return name !== undefined && (EFFECTS.has(name) || additional?.test(name) === true);
    }

    function checkEffectEvent(call: TSESTree.CallExpression): void {
      const parent = outermostWrapper(call).parent!;
      if (parent.type === 'ExpressionStatement') return;
      if (parent.type !== 'VariableDeclarator') return report({ node: call, messageId: 'eventNotStored' });
      for (const { identifier, init } of scopes.declaredBy(parent).flatMap(({ references }) => references)) {
        if (init || findAncestor(identifier, isEffect)) continue;
        report({ node: identifier, messageId: 'eventOutsideEffect', data: { name: identifier.name } });
      }
    }

    return {
      CallExpression(call) {
        const hook = hookNameOf(call.callee);
        if (hook === undefined || !flow.isReachable(call)) return;
        const messageId = faultOf(call, hook, flow);
        if (messageId) report({ node: call.callee, messageId, data: { name: source.textOf(call.callee) } });
        if (calledNameOf(call) === 'useEffectEvent') checkEffectEvent(call);
      },
    };
  },
});
