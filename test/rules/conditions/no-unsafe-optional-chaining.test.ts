import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-unsafe-optional-chaining.ts';

const options = [{ disallowArithmeticOperators: true }];

new RuleTester().run(rule, {
  valid: [
    '(cart?.items)?.length; (cart?.items ?? []).length; rows[cart?.id]; save(cart?.id);',
    '({ ...cart?.items }); const items = cart?.items; cart?.id in rows; for (const key in cart?.items) {}',
    '(cart?.items as string[]).length;',
    'cart?.total + 1;',
    { code: '(cart?.total ?? 0) + 1; cart?.total | 0; total = cart?.total;', options },
  ],
  invalid: [
    {
      code: '([|cart?.items|]).length; ([|cart?.load|])(); new ([|cart?.Row|])(); ([|cart?.tag|])`a`;',
      messageId: 'throws',
    },
    'const { id } = [|cart?.owner|]; [first] = [|cart?.items|]; ({ owner: { name } = [|cart?.owner|] }) => name;',
    '[...[|cart?.items|]]; for (const item of [|cart?.items|]) {} class Row extends [|cart?.Row|] {}',
    "'id' in [|cart?.owner|]; row instanceof [|cart?.Row|];",
    '(open ? await [|cart?.load()|] : (step(), [|cart?.owner|] && (owner || [|cart?.guest|]))).id;',
    { code: '[|cart?.total|] * 2; -[|cart?.total|]; total += [|cart?.total|];', options, messageId: 'arithmetic' },
  ],
});
