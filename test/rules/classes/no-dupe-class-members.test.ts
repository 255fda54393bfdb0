import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-dupe-class-members.ts';

new RuleTester().run(rule, {
  valid: [
    'class Door { get open() {} set open(to) {} static open() {} #open; }',
    'class Door { open(): void; open(by?: string) {} constructor(); constructor() {} }',
    'abstract class Door { abstract open(): void; abstract open(by: string): void; }',
    "class Door { [open]() {} [open]() {} open() {} ['constructor']() {} constructor() {} }",
  ],
  invalid: [
    "class Door { open() {} [|'open'|] = true; [[|`open`|]]() {} }",
    'class Door { get open() {} set open(to) {} get [|open|]() {} }',
    'class Door { static 16() {} static accessor [|0x10|]; }',
  ],
});
