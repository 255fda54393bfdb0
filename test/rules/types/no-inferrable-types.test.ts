import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-inferrable-types.ts';

new RuleTester().run(rule, {
  valid: [
    "let size: 'small' = 'small';",
    'let total: number = count;',
    'class Page { readonly size: number = 20; title?: string = ""; }',
    'function scale(Number: Cast) { let factor: number = Number(2); }',
    { code: 'function pad(width: number = 2) {}', options: [{ ignoreParameters: true }] },
    { code: 'class Page { size: number = 20; }', options: [{ ignoreProperties: true }] },
  ],
  invalid: [
    { code: 'let [|low: number = -Infinity|], [|done: boolean = !low|];', output: 'let low = -Infinity, done = !low;' },
    {
      code: 'class Page { [|static slug: RegExp = /-/;|] constructor(private [|size: bigint = 1n|]) {} }',
      output: 'class Page { static slug = /-/; constructor(private size = 1n) {} }',
    },
    { code: 'let [|owner: null = null|];', suggestions: ['let owner = null;'] },
    {
      code: 'class Row { [|@column size: number = 0;|] }',
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
      suggestions: ['class Row { @column size = 0; }'],
    },
    {
      code: 'export const [|id: string = String(1)|];',
      compilerOptions: { isolatedDeclarations: true, declaration: true },
      suggestions: ['export const id = String(1);'],
    },
  ],
});
