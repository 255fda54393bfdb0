import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/one-var/index.ts';

const byValue = [{ initialized: 'never', uninitialized: 'always' }];
const requires = [{ const: 'always', separateRequires: true }];

new RuleTester().run(rule, {
  valid: [
    "const a = require('a'); const b = require('b');",
    'let a, b; const c = 1; { let d; } function go() { var e; } var f; for (let g; ; );',
    { code: 'let a; let b; for (let c, d; ; );', options: ['never'] },
    { code: "let a; go(); let b; const c = require('c'); const d = 1; declare const e: 1;", options: ['consecutive'] },
    { code: 'let a = 1; let b; let c, d;', options: [{ initialized: 'consecutive' }] },
    { code: 'var a, b; var c = 1; for (var d of e);', options: byValue },
    { code: "const a = require('a'), b = require('b'); const c = 1; let d; let e;", options: requires },
  ],
  invalid: [
    { code: 'let a\n[|let b = 1;|] [|let c;|]', output: 'let a,\nb = 1, c;' },
    { code: 'var a; if (a) { [|var b;|] } for ([|var c|] of d); if (a) [|var e;|]' },
    {
      code: 'await using a = b; [|await using c = d;|]',
      options: [{ awaitUsing: 'consecutive' }],
      output: 'await using a = b, c = d;',
    },
    { code: 'let a = 1; [|let b = 2;|]', options: [{ initialized: 'consecutive' }], output: 'let a = 1, b = 2;' },
    {
      code: 'export [|declare let a,b, // note\n  c;|]',
      options: ['never'],
      output: 'export declare let a; export declare let b; // note\n  export declare let c;',
    },
    { code: 'if (ready) [|var a, b;|]', options: ['never'] },
    { code: '[|let a = 1, b;|]', options: byValue, output: 'let a = 1; let b;', message: 'initialized variables' },
    { code: "[|const a = require('a'), b = 1;|]", options: requires, messageId: 'requires' },
  ],
});
