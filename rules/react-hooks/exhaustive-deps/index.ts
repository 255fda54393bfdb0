import { defineRule, option, type Scopes, type TSESTree } from 'tslint-ng';
import { isFunction, isNullLiteral, isUndefinedIdentifier, skipTypeWrappers } from 'tslint-ng/ast';
import { declaredVariableOf, initialValueOf } from '../../shared/variables/initial-values.ts';
import { additionalHooksOf, calledNameOf } from '../shared/calls.ts';
import { checkDependencies, type HookCall } from './dependencies.ts';
import { messages, type Problem } from './messages.ts';

/** Which argument of each hook is its function. The dependencies follow it. */
const CALLBACK_POSITIONS = new Map([
  ['useCallback', 0],
  ['useEffect', 0],
  ['useImperativeHandle', 1],
  ['useLayoutEffect', 0],
  ['useMemo', 0],
]);

function isListed({ name }: TSESTree.Identifier, list: TSESTree.Node): boolean {
  const array = skipTypeWrappers(list);
  return (
    array.type === 'ArrayExpression' && array.elements.some((item) => item?.type === 'Identifier' && item.name === name)
  );
}

function checkCallback(hook: HookCall, callback: TSESTree.Node, scopes: Scopes): Iterable<Problem> {
  const { call, name, list } = hook;
  if (isFunction(callback)) return checkDependencies(hook, callback, scopes);
  const unknown: Problem = { node: call.callee, messageId: 'unknownCallback', data: { hook: name } };
  if (callback.type !== 'Identifier') return [unknown];
  if (!list || isListed(callback, list)) return [];

  const variable = declaredVariableOf(callback, scopes);
  // What is made outside all functions can use nothing of a render.
  if (!variable || !isFunction(variable.scope.variableScope.block)) return [];
  const value = initialValueOf(variable);
  if (isFunction(value)) return checkDependencies(hook, value, scopes);
  if (variable.defs[0]!.type === 'Parameter') return [unknown];
  const data = { hook: name, faults: `lack \`${callback.name}\``, list: `[${callback.name}]` };
  const suggestions: Problem['suggestions'] = [
    { messageId: 'setList', data, fix: (edit) => edit.replace(list, data.list) },
  ];
  return [{ node: call.callee, messageId: 'wrongList', data, suggestions }];
}

export default defineRule({
  name: 'react-hooks/exhaustive-deps',
  summary: 'Finds lists of dependencies that do not match what the function of a hook uses.',
  why: 'A hook such as `useEffect` or `useMemo` keeps its old function until a listed value changes. A value that is not listed stays as it was in an earlier render. One that is new on each render makes the list useless.',
  examples: {
    bad: ['function useRoom(id) {\n  useEffect(() => join(id), []);\n}'],
    good: ['function useRoom(id) {\n  useEffect(() => join(id), [id]);\n}'],
  },
  presets: { react: 'warn' },
  fixable: true,
  options: [
    option.object({
      additionalHooks: option
        .pattern()
        .describe(
          'Further hooks that take a function and its dependencies. Replaces the setting `additionalEffectHooks`.',
        ),
      enableDangerousAutofixThisMayCauseInfiniteLoops: option
        .boolean()
        .default(false)
        .describe('Lets `--fix` apply the suggestions, although they change when hooks run.'),
      experimental_autoDependenciesHooks: option
        .list(option.string())
        .default([])
        .describe('Hooks whose dependencies a compiler fills in where they are left out or `null`.'),
      requireExplicitEffectDeps: option
        .boolean()
        .default(false)
        .describe('Demands a list of dependencies, or `undefined`, for each effect.'),
    }),
  ],
  messages,
  visit({ scopes, settings, options: [options], report }) {
    const additional = additionalHooksOf(options.additionalHooks, settings);

    function* check(call: TSESTree.CallExpression, name: string, position: number): Generator<Problem, void> {
      const atCallee = { node: call.callee, data: { hook: name } };
      const [callback, given] = call.arguments.slice(position);
      if (!callback) {
        yield { ...atCallee, messageId: 'noCallback' };
        return;
      }
      const isEffect = /Effect(?![a-z])/.test(name);
      if (isEffect && !given && options.requireExplicitEffectDeps) yield { ...atCallee, messageId: 'listRequired' };
      const list = isUndefinedIdentifier(given) ? undefined : given;
      if (options.experimental_autoDependenciesHooks.includes(name) && (!list || isNullLiteral(list))) return;
      if (list || isEffect) yield* checkCallback({ call, name, isEffect, list }, skipTypeWrappers(callback), scopes);
      else if (name === 'useMemo' || name === 'useCallback') yield { ...atCallee, messageId: 'noList' };
    }

    return {
      CallExpression(call) {
        const name = calledNameOf(call);
        if (name === undefined) return;
        const position = CALLBACK_POSITIONS.get(name) ?? (additional?.test(name) ? 0 : undefined);
        if (position === undefined) return;
        for (const problem of check(call, name, position)) {
          const fix = options.enableDangerousAutofixThisMayCauseInfiniteLoops
            ? problem.suggestions?.[0]?.fix
            : undefined;
          report(fix ? { ...problem, fix, suggestions: [] } : problem);
        }
      },
    };
  },
});
