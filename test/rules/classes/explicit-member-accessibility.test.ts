import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/explicit-member-accessibility.ts';

const options = [{ accessibility: 'no-public' }];
const withEach = (build) => ['public', 'private', 'protected'].map(build);

new RuleTester().run(rule, {
  valid: [
    'class Bank { #key; static {} [name: string]: unknown; protected open() {} }',
    { code: 'class Bank { open() {} }', options: [{ ignoredMethodNames: ['open'] }] },
    { code: 'class Bank { constructor(public id: string) {} }', options },
    {
      code: 'class Bank { id; constructor(readonly name) {} get size() {} open() {} }',
      options: [
        {
          overrides: {
            accessors: 'off',
            constructors: 'off',
            methods: 'off',
            parameterProperties: 'off',
            properties: 'off',
          },
        },
      ],
    },
  ],
  invalid: [
    {
      code: 'class Bank { @Get() [|static async [open]|]() {} }',
      suggestions: withEach((word) => `class Bank { @Get() ${word} static async [open]() {} }`),
    },
    {
      code: 'class Bank { public constructor([|readonly id|]: string = "") {} }',
      suggestions: withEach((word) => `class Bank { public constructor(${word} readonly id: string = "") {} }`),
    },
    {
      code: 'class Bank { [|public|] /* Ours. */ id; constructor([|public|] readonly name) {} }',
      options,
      output: 'class Bank { /* Ours. */ id; constructor(readonly name) {} }',
    },
    { code: 'class Bank { size = 2\n[|public|] *rows() {} }', options, output: 'class Bank { size = 2\n;*rows() {} }' },
  ],
});
