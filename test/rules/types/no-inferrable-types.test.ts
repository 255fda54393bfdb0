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
    'let size: number = new Number(1), total: number = a + b, twice: number = - -1, kind: string = typeof a;',
    'let large: bigint = +1n, flipped: number = ~1, text: string = -"1";',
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
    { code: 'let [|title: string = `Page ${page}`|];', output: 'let title = `Page ${page}`;' },
    { code: "let [|word: RegExp = new RegExp('a')|];", output: "let word = new RegExp('a');" },
    { code: 'let [|debt: bigint = -1n|], [|gain: number = +1|];', output: 'let debt = -1n, gain = +1;' },
    { code: 'const [|nothing: undefined = void 0|];', output: 'const nothing = void 0;' },
    {
      code: 'class Row { @trace pad([|width: number = 2|]) {} }',
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
      suggestions: ['class Row { @trace pad(width = 2) {} }'],
    },
    {
      code: 'export const [|word: RegExp = /a/|];',
      compilerOptions: { isolatedDeclarations: true, declaration: true },
      suggestions: ['export const word = /a/;'],
    },
  ],
});
