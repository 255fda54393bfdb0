import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-unnecessary-condition/index.ts';

const files = {
  'globals.d.ts': `
    interface Cart { owner: object; note?: string; total(): number; pick(): object | undefined }
    declare const cart: Cart, saved: Cart | undefined, carts: Cart[], pair: [Cart, Cart], byId: Record<string, Cart>;
    declare const label: string, open: boolean, loose: any, none: never, id: \`id-\${string}\`;
    declare function assert(value: unknown): asserts value;
    declare function isText(value: unknown): value is string;`,
};
const checkTypePredicates = [{ checkTypePredicates: true }];

new RuleTester({ files }).run(rule, {
  valid: [
    'if (saved && label && open && loose) {}',
    '<T>(value: T) => [value ? 1 : 2, value ?? 1, value?.toString(), value === null];',
    '(text: Uppercase<string>, count: number & { brand: 1 }) => text && count && 1;',
    'const shown = (open && cart) || label;',
    'if (!carts[0]) {} carts[0]?.owner?.toString(); carts[0]?.total() ?? 0; carts[0] ?? cart;',
    'byId[label] ??= cart; label.match(/(a)?/)![1] ?? "";',
    '<T>(box?: { item: T }) => box?.item?.toString();',
    'saved?.note?.length; saved?.pick()?.toString();',
    { code: "cart.note ??= '';", compilerOptions: { exactOptionalPropertyTypes: true } },
    'carts.filter((each) => each.note); carts.map((each) => each);',
    'assert(cart); isText(label);',
    { code: "assert(saved); isText(loose); isText('a'); assert(...carts);", options: checkTypePredicates },
    { code: 'while (true) {}', options: [{ allowConstantLoopConditions: 'always' }] },
    { code: 'do {} while (0); for (; 1; ) {}', options: [{ allowConstantLoopConditions: 'only-allowed-literals' }] },
    "declare const key: 'note'; cart[key] ??= '';",
    "saved?.['note']?.length; declare const maybe: typeof byId | undefined; maybe?.[label]?.owner;",
    'declare const notes: Record<string, Cart | null> | undefined; notes?.first?.owner;',
    {
      code: 'declare const maybe: typeof byId | undefined; maybe?.first?.owner;',
      compilerOptions: { noUncheckedIndexedAccess: true },
    },
  ],
  invalid: [
    {
      code: 'if ([|cart|]) {} [|id|] ? 1 : 2; if (open && [|pair[0]|]) {} [|cart.owner|] ||= {};',
      messageId: 'truthy',
    },
    { code: "if ([|!cart|]) {} (empty: '' | null) => [|empty|] && 1;", messageId: 'falsy' },
    { code: 'if ([|none|]) {}', messageId: 'never' },
    { code: 'while ([|true|]) {}' },
    { code: 'while ([|2|]) {}', options: [{ allowConstantLoopConditions: 'only-allowed-literals' }] },
    { code: "[|label|] ?? ''; [|cart.owner|] ??= {};", messageId: 'neverNullish' },
    { name: 'a long chain', code: `${'saved?.pick() ?? '.repeat(40)}[|cart|] ?? 1;`, messageId: 'neverNullish' },
    { code: '(gone: null) => [|gone|] ?? 1;', messageId: 'alwaysNullish' },
    { code: "(kind: 'a') => [|kind === 'a'|];", message: 'compares `"a"` with `"a"`' },
    { code: '[|label == null|]; [|saved === null|]; switch (label) { case [|undefined|]: }', messageId: 'noOverlap' },
    { code: 'cart[|?.|]owner;', suggestions: ['cart.owner;'], messageId: 'optionalChain' },
    { code: 'saved?.total[|?.|]();', suggestions: ['saved?.total();'] },
    { code: 'saved?.total()[|?.|]toFixed();', suggestions: ['saved?.total().toFixed();'] },
    {
      code: "carts[0]?.owner[|?.|]['valueOf'];",
      compilerOptions: { noUncheckedIndexedAccess: true },
      suggestions: ["carts[0]?.owner['valueOf'];"],
    },
    { code: 'carts.filter((each) => [|each.owner|]); pair.some(() => { return [|null|]; });' },
    { code: 'const skip = () => {}; carts.find([|skip|]);', message: 'always gives a falsy value' },
    { code: 'assert([|cart|]); isText([|label|]);', options: checkTypePredicates, messageId: ['truthy', 'guard'] },
    { code: '[||]label === null;', compilerOptions: { strict: false }, messageId: 'needsStrictNullChecks' },
  ],
});
