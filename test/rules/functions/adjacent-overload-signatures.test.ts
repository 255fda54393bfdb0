import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/adjacent-overload-signatures.ts';

new RuleTester().run(rule, {
  valid: [
    'class Db { static open() {} close() {} open() {} }',
    'class Db { #open() {} close() {} open() {} }',
    { code: 'class Db { get url() {} close() {} set url(to) {} }', options: [{ ignoreAccessors: true }] },
  ],
  invalid: [
    'export function open(): void; const retries = 3; [|export function open(url?: string) {}|]',
    "interface Db { open(): void; url: string; [|['open'](url: string): void;|] }",
    'type Make = { new (): Db; (): Db; [|new (url: string): Db|] };',
    'class Db { get url() {} close() {} [|set url(to) {}|] }',
  ],
});
