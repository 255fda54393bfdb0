import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/func-style.ts';

new RuleTester().run(rule, {
  valid: [
    'const save = function () {}; export default function load() {}',
    'function read(a: 1): 1; function read(a) {} export function write(a: 1): 1; export function write(a) {}',
    { code: 'function save() {} const bound = () => () => this; let later;', options: ['declaration'] },
    { code: 'const save = () => {};', options: ['declaration', { allowArrowFunctions: true }] },
    { code: 'const save: Saver = function () {};', options: ['declaration', { allowTypeAnnotation: true }] },
    { code: 'export function save() {}', options: ['expression', { overrides: { namedExports: 'ignore' } }] },
  ],
  invalid: [
    { code: '[|function save() {}|] export [|function load() {}|]', messageId: 'useExpression' },
    { code: 'const [|save = function () {}|], [|load = () => class { a = this; }|];', options: ['declaration'] },
    {
      code: 'export const [|save = () => {}|];',
      options: ['expression', { overrides: { namedExports: 'declaration' } }],
    },
  ],
});
