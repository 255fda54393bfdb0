import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-inner-declarations.ts';

const all = ['both', { blockScopedFunctions: 'disallow' }];

new RuleTester({ filename: 'script.js', sourceType: 'script' }).run(rule, {
  valid: [
    'function go() { function step() {} if (ready) { var row; } }',
    "'use strict'; { function step() {} }",
    {
      code: 'export var a; namespace N { function b() {} } class C { static { var d; } } { let e; }',
      options: all,
      filename: 'file.ts',
    },
  ],
  invalid: [
    { code: "if (ready) { [|function step() { 'use strict'; }|] }", message: 'This function' },
    { code: "'use strict'; for ([|var at = 0|];;) { [|function step() {}|] }", options: all },
  ],
});
