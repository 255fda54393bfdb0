import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-extraneous-class.ts';

new RuleTester().run(rule, {
  valid: [
    'class Missing extends Error {}',
    'class Point { static origin; x = 0; }',
    'class Point { constructor(readonly x: number) {} }',
    'abstract class Shape { abstract area(): number; }',
    { code: 'class Token {}', options: [{ allowEmpty: true }] },
    { code: 'class Boot { constructor() {} }', options: [{ allowConstructorOnly: true }] },
    { code: 'class Maths { constructor() {} static pi = 3; }', options: [{ allowStaticOnly: true }] },
    { code: '@Module() class App {}', options: [{ allowWithDecorator: true }] },
  ],
  invalid: [
    { code: '@Module() class [|App|] {}', messageId: 'empty' },
    { code: 'const Boot = [|class Named { constructor() {} }|];', messageId: 'onlyConstructor' },
    { code: 'class [|Maths|] { static {} static pi = 3; }', messageId: 'onlyStatic' },
  ],
});
