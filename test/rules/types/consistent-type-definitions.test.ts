import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/consistent-type-definitions.ts';

const options = ['type'];

new RuleTester().run(rule, {
  valid: [
    'type Flags = { [K in Name]: boolean };',
    'type Admin = User & { root: true };',
    { code: 'type Pin = { x: 0 };', options },
  ],
  invalid: [
    { code: 'export type [|Box|]<T> = ({ item: T });', output: 'export interface Box<T> { item: T }' },
    { code: 'type [|Box|] = /* why */ { item: 0 };', suggestions: ['interface Box { item: 0 }'] },
    {
      code: 'interface [|Admin|] extends User, Log<0> { root: true }',
      options,
      output: 'type Admin = { root: true } & User & Log<0>',
    },
    { code: 'interface [|Pin|] { x: 0 } draw();', options, output: 'type Pin = { x: 0 }; draw();' },
    { code: 'export default interface [|Pin|] { x: 0 }', options, output: 'type Pin = { x: 0 }\nexport default Pin' },
    { code: 'interface [|Chain|] { next(): this }', options, suggestions: ['type Chain = { next(): this }'] },
    { code: 'class Pin {}\ninterface [|Pin|] { x: 0 }', options, suggestions: ['class Pin {}\ntype Pin = { x: 0 }'] },
    {
      code: "declare module 'map' { interface [|Pin|] { x: 0 } }",
      options,
      suggestions: ["declare module 'map' { type Pin = { x: 0 } }"],
    },
  ],
});
