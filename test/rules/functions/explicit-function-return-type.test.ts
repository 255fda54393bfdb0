import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/explicit-function-return-type.ts';

const allowing = (name, code, value = true) => ({ code, options: [{ [name]: value }] });

new RuleTester().run(rule, {
  valid: [
    'class Box { constructor() {} set size(value) {} get size(): number { return 1; } }',
    'run(() => 1, { on: { done() {} } }); new Task(() => {}); const stop: Stop = () => {}; (() => {}) as Stop;',
    'class Box { open: Open = () => {}; accessor shut: Shut = () => {}; }',
    'function make(): Maker { return () => () => 1; }',
    'const make = () => (): number => 1; const pair = () => [1, 2] as const satisfies Pair;',
    { code: '<List onPick={() => {}} />;', filename: 'view.tsx' },
    allowing('allowExpressions', 'handlers = [() => {}, { done() {} }];'),
    allowing('allowIIFEs', '(() => {})();'),
    allowing('allowFunctionsWithoutTypeParameters', 'function stop() {}'),
    allowing('allowConciseArrowFunctionExpressionsStartingWithVoid', 'const stop = () => void halt();'),
    allowing('allowedNames', 'function stop() {} class Box { stop() {} } const all = { stop: () => {} };', ['stop']),
  ],
  invalid: [
    {
      code: '[|function stop|]() {} class Box { @logged [|open|]() {} }',
      message: ["function 'stop'", "method 'open'"],
    },
    'const make = () => () [|=>|] 1; (() [|=>|] {})();',
    '[|function make|]() { if (none) return; return (): void => {}; }',
    allowing('allowExpressions', 'const stop = () [|=>|] {}; export default () [|=>|] {};'),
    allowing('allowFunctionsWithoutTypeParameters', '[|function same<T>|](value: T) { return value; }'),
    allowing('allowTypedFunctionExpressions', 'run(() [|=>|] 1);', false),
    allowing('allowHigherOrderFunctions', 'const make = () [|=>|] (): number => 1;', false),
    allowing('allowDirectConstAssertionInArrowFunctions', 'const pair = () [|=>|] [1, 2] as const;', false),
  ],
});
