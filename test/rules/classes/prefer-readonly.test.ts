import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/prefer-readonly/index.ts';

const changing = (code) => `class Timer { private ticks = 0; run(other: Timer) { ${code} } }`;

new RuleTester().run(rule, {
  valid: [
    'class Timer { ticks = 0; protected laps = 0; private accessor rate = 1; private readonly id = 1; private [key] = 1; }',
    ...[
      'this.ticks++;',
      "this['ticks'] = 1;",
      '[this.ticks = 1] = [];',
      'for (this.ticks of [1]);',
      'delete this.ticks;',
      'other.ticks = 1;',
    ].map(changing),
    `${changing('')} new Timer()['ticks'] = 1;`,
    'class Timer { #ticks = 0; constructor() { (() => this.#ticks++)(); } }',
    'class Timer { #ticks = 0; constructor(other: Timer) { other.#ticks = 1; } }',
    'class Timer { static #all = 0; static { this.#all = 1; } }',
    'class Timer { constructor(private ticks = 0) {} add(other: Timer) { other.ticks++; } }',
    { code: 'class Timer { private ticks = 0; }', options: [{ onlyInlineLambdas: true }] },
  ],
  invalid: [
    {
      code: 'class Timer { @Log() [|private static rate|] = 60; }',
      output: 'class Timer { @Log() private static readonly rate = 60; }',
    },
    {
      code: 'class Timer { constructor([|private id|]: string) {} }',
      output: 'class Timer { constructor(private readonly id: string) {} }',
    },
    {
      code: 'class Timer { [|private laps|] = [0]; add(log: { laps: number[] }) { this.laps[0] = 1; log.laps = []; } }',
      output:
        'class Timer { private readonly laps = [0]; add(log: { laps: number[] }) { this.laps[0] = 1; log.laps = []; } }',
    },
    {
      code: 'class Timer { [|#rate|] = 60; constructor() { this.#rate = 30; } }',
      output: 'class Timer { readonly #rate: number = 60; constructor() { this.#rate = 30; } }',
      suggestions: ['class Timer { readonly #rate = 60; constructor() { this.#rate = 30; } }'],
    },
    {
      code: 'export enum Unit { Ms, S } class Timer { [|#unit|] = Unit.Ms; constructor() { this.#unit = Unit.S; } }',
      output:
        'export enum Unit { Ms, S } class Timer { readonly #unit: Unit = Unit.Ms; constructor() { this.#unit = Unit.S; } }',
      suggestions: [
        'export enum Unit { Ms, S } class Timer { readonly #unit = Unit.Ms; constructor() { this.#unit = Unit.S; } }',
      ],
    },
    {
      code: 'class Timer { [|#rate|] = 60; slow = this.#rate === 30; }',
      suggestions: ['class Timer { readonly #rate = 60; slow = this.#rate === 30; }'],
    },
    {
      code: 'class Timer { [|#tick|] = () => {}; }',
      options: [{ onlyInlineLambdas: true }],
      output: 'class Timer { readonly #tick = () => {}; }',
    },
    {
      code: 'class Timer { [|#rate|] = 60; read() { const rate = this.#rate; return rate === 30; } }',
      suggestions: ['class Timer { readonly #rate = 60; read() { const rate = this.#rate; return rate === 30; } }'],
    },
    {
      code: 'class Timer { [|#rate|] = 60; read() { const rate: number = this.#rate; } }',
      output: 'class Timer { readonly #rate = 60; read() { const rate: number = this.#rate; } }',
    },
    {
      code: 'class Timer { [|#rate|] = 60; slow = this.#rate ? 1 : 2; }',
      output: 'class Timer { readonly #rate = 60; slow = this.#rate ? 1 : 2; }',
    },
    {
      code: 'class Timer { [|#rate|] = 60; next = Date.now() ? this.#rate : 30; }',
      suggestions: ['class Timer { readonly #rate = 60; next = Date.now() ? this.#rate : 30; }'],
    },
  ],
});
