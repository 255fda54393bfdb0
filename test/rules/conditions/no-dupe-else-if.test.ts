import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-dupe-else-if.ts';

const chain = (...tests) => tests.map((test) => `if (${test}) {}`).join(' else ');

new RuleTester().run(rule, {
  valid: [
    chain('paid && sent', 'paid', 'sent'),
    chain('paid', 'paid || sent'),
    chain("name === 'a b'", "name === 'ab'"),
    'if (paid) {} else { if (paid) {} }',
    { name: 'a long chain', code: chain(...Array.from({ length: 500 }, (_, code) => `paid && code === ${code}`)) },
  ],
  invalid: [
    chain('code === 1', 'code === 2', '[|code===/* again */1|]'),
    chain('paid', '[|sent && paid|]'),
    chain('paid || sent', 'lost', '[|lost || sent|]'),
    chain('paid', 'sent', '[|lost && (sent || paid)|]'),
    chain('lost && (paid || sent)', '[|(sent || paid) && late && lost|]'),
  ],
});
