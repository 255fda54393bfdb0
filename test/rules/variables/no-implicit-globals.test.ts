import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-implicit-globals.ts';

new RuleTester({ filename: 'script.js', sourceType: 'script' }).run(rule, {
  valid: [
    'let a; class B {} (function () { var c; c = 1; })(); globalThis.d = 1; unknown++;',
    "'use strict'; total = 0;",
    '/* exported total */ /* global size: writable */ var total, size; size = 1;',
    { code: 'var total; function add() {}', sourceType: 'module' },
    { code: 'declare var total: number; interface Row {}', filename: 'script.ts' },
  ],
  invalid: [
    { code: 'var [|total = 0|]; [|function add() {}|]', messageId: 'property' },
    { code: 'const [|total = 0|]; [|class Cart {}|]', options: [{ lexicalBindings: true }], messageId: 'lexical' },
    { code: '[|[total = 0] = sums|]; [|for (key in row);|]', messageId: 'leaked' },
    { code: 'var [|Map|]; Map = null; [|Set = null|];', messageId: ['redeclared', 'assigned'] },
  ],
});
