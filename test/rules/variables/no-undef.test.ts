import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-undef.ts';

new RuleTester().run(rule, {
  valid: [
    'const sizes: Partial<Map<1, 1>> = new Map([1] as const);',
    "if (typeof process === 'object') {}",
    'toString.call(1);',
    '/* global app */ app.start();',
    { code: 'app.start();', globals: { app: 'readonly' } },
    'for (using file of []) file; async function save() { await using lock = null; lock; }',
  ],
  invalid: [
    { code: '[|total|] = [|count|] as [|Amount|];', message: 'is not declared' },
    { code: 'for (using file of []) {} [|file|];' },
    { code: 'function save() { using lock = null; } [|lock|];' },
    { code: 'typeof [|process|];', options: [{ typeof: true }] },
  ],
});
