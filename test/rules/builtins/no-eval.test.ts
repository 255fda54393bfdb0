import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-eval.ts';

new RuleTester().run(rule, {
  valid: [
    'engine.eval(script);',
    'this.eval(script);',
    'function run(globalThis) { globalThis.eval(script); }',
    {
      code: "const engine = { run() { this.eval(script); } }; function run() { 'use strict'; this.eval(script); }",
      sourceType: 'script',
    },
    { code: '(0, eval)(script); eval?.(script); globalThis.eval(script);', options: [{ allowIndirect: true }] },
  ],
  invalid: [
    { code: '[|eval|](script);' },
    { code: 'scripts.map([|eval|]);' },
    { code: "(globalThis as any).globalThis[[|'eval'|]](script);" },
    { code: 'this.[|eval|](script); function run() { this.[|eval|](script); }', sourceType: 'script' },
    { code: '[|eval|](script);', options: [{ allowIndirect: true }] },
  ],
});
