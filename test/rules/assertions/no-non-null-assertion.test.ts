import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-non-null-assertion.ts';

new RuleTester().run(rule, {
  valid: ['user?.name;', '!user;', 'let user!: User;'],
  invalid: [
    { code: 'greet([|user!|]);' },
    { code: '[|user!|]\n  .name;', suggestions: ['user\n  ?.name;'] },
    { code: '[|rows!|][0];', suggestions: ['rows?.[0];'] },
    { code: '([|render!|])();', suggestions: ['(render)?.();'] },
    { code: '([|user!|]).name;', suggestions: ['(user)?.name;'] },
    { code: '[|user!|]?.name;', suggestions: ['user?.name;'] },
    {
      name: 'offers no chain where one would not parse',
      code: "[|user!|].address.city = ''; [|user!|].age++; new [|lib!|].Parser(); [|lib!|].sql`a`;",
    },
    {
      name: 'follows the chain through a later `!`',
      code: "[|[|user!|].address!|].city = ''; [|[|user!|].age!|]++; new [|[|lib!|].Parser!|]();",
    },
  ],
});
