import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-base-to-string.ts';

const user = 'declare const user: { id: number };';

new RuleTester().run(rule, {
  valid: [
    'declare const when: Date | string; `${when}`;',
    'class Money { toString() { return "1"; } } "Total: " + new Money();',
    'declare const tagged: { [Symbol.toPrimitive](): string }; String(tagged);',
    'class Timeout<T> extends Error { cause?: T } `${new Timeout()}`;',
    'declare const sku: string & { brand: 1 }; `${sku}`;',
    'type Tree = string | Tree[]; declare const tree: Tree; `${tree}`;',
    'type Deeper<T> = [T, Deeper<T[]>]; declare const deep: Deeper<string>; `${deep}`;',
    'declare const reply: unknown; `${reply}`;',
    `${user} html\`\${user}\`; 1 + user;`,
    `${user} function String(value: unknown) {} String(user);`,
    { code: 'type Id = { raw: 1 }; declare const id: Id; `${id}`;', options: [{ ignoredTypeNames: ['Id'] }] },
  ],
  invalid: [
    { code: `${user} \`Hello \${[|user|]}\`;`, message: 'will become' },
    `${user} let log = 'a' + 1 + [|user|]; log += [|user|]; [|user|] + log;`,
    `${user} String([|user|]); [|user|].toString(); [|user|]?.toLocaleString();`,
    { code: 'declare const owner: { id: 1 } | string; `${[|owner|]}`;', message: 'may become' },
    { code: `${user} [|[user, user]|].join();`, messageId: 'items' },
    'declare const pair: [string, Map<1, 1>]; `${[|pair|]}`;',
    'function show<T extends { id: 1 }>(item: T) { return `${[|item|]}`; }',
    { code: 'function show<T>(a: T, b: unknown) { `${[|a|]} ${[|b|]}`; }', options: [{ checkUnknown: true }] },
  ],
});
