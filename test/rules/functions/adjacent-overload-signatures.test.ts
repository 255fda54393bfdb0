import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/adjacent-overload-signatures.ts';

new RuleTester().run(rule, {
  valid: [
    'class Db { static open() {} close() {} open() {} }',
    'class Db { #open() {} close() {} open() {} }',
    { code: 'class Db { get url() {} close() {} set url(to) {} }', options: [{ ignoreAccessors: true }] },
    'export default function (id: number): void; export default function (id: string): void; export default function (id) {} export { other };',
    'interface Table { [keys.get](id: 1): void; [keys.get](id: 2): void; [keys.set](): void }',
  ],
  invalid: [
    'export function open(): void; const retries = 3; [|export function open(url?: string) {}|]',
    "interface Db { open(): void; url: string; [|['open'](url: string): void;|] }",
    'type Make = { new (): Db; (): Db; [|new (url: string): Db|] };',
    'class Db { get url() {} close() {} [|set url(to) {}|] }',
    'interface Table { [keys.get](id: 1): void; [keys.set](): void; [|[keys.get](id: 2): void|] }',
  ],
});
