import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/parameter-properties.ts';

const options = [{ prefer: 'parameter-property' }];
const copying = (field, before = '') =>
  `class User { ${field} constructor(name: string) { ${before} this.name = name; } }`;

new RuleTester().run(rule, {
  valid: [
    copying('name: string;'),
    {
      code: 'class User { constructor(private readonly name: string) {} }',
      options: [{ allow: ['private readonly'] }],
    },
    { code: copying("name: string = '';"), options },
    { code: copying('name: unknown;'), options },
    { code: copying('name: string;', 'name = name.trim();'), options },
    { code: copying('readonly name: string;'), options: [{ ...options[0], allow: ['readonly'] }] },
  ],
  invalid: [
    {
      code: "class User { constructor([|private readonly name = ''|]) {} }",
      options: [{ allow: ['private'] }],
      message: '`name`',
    },
    { code: copying('[|private name: string;|]'), options, messageId: 'preferParameter' },
  ],
});
