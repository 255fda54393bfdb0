import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-unsafe-class-instance-assignment.ts';

const files = {
  'globals.d.ts': `
    declare class Price { cents: number }
    interface Amount { cents: number }
    declare const amount: Amount;
    declare function pay(price: Price): void;
  `,
};

new RuleTester({ files }).run(rule, {
  valid: [
    'declare const found: Price | { missing: true }; found as Price;',
    'pay(new Price());',
    'class Discount extends Price {} pay(new Discount());',
    "pay(JSON.parse(''));",
    'const either: Price | Amount = amount;',
    "const failure: Error = { name: '', message: '' };",
    'declare const frozen: Readonly<Price>; pay(frozen);',
    'const check = <P extends Price>(price: P) => pay(price);',
    'declare const body: unknown; body as Price;',
    'const prices: Price[] = [new Price()];',
  ],
  invalid: [
    { code: 'pay([|{ cents: 1 }|]); const price: Price | undefined = [|amount|];', message: '`Price`' },
    { code: 'class Weight { cents = 0; } pay([|new Weight()|]);' },
    { code: 'declare const sale: Price | undefined; pay(sale ?? [|amount|]); pay(sale ? sale : [|amount|]);' },
    { code: 'const prices: Price[] = [[|amount|]]; const cart: { total: Price } = { total: [|amount|] };' },
    { code: 'declare const amounts: Amount[]; const prices: Price[] = [|amounts|];' },
    {
      code: 'const load = async (): Promise<Price> => [|amount|]; function* all(): Generator<Price> { yield [|amount|]; }',
    },
    { code: '[|amount|] as Price; [|amount|] satisfies Price;' },
    { code: 'interface Tagged extends Price {} const tagged: Tagged = [|amount|];' },
  ],
});
