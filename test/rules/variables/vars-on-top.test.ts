import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/vars-on-top.ts';

new RuleTester().run(rule, {
  valid: [
    "'use client'; import a from 'a'; export const b = 1; var c; go(); let d;",
    'function go() { var a; } class A { static { var b; } } declare global { var c: 1; }',
  ],
  invalid: [
    { code: 'go(); [|export var a;|]' },
    { code: 'function go() { for ([|var a|]; ; ) { [|var b;|] } switch (a) { case 1: [|var c;|] } }' },
  ],
});
