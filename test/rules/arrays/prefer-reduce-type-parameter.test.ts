import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/prefer-reduce-type-parameter.ts';

const ids = 'declare const ids: number[];';

new RuleTester().run(rule, {
  valid: [
    `${ids} ids.reduce((seen) => seen, {} as { total: number });`,
    `${ids} ids.reduce((seen) => seen, [] as const);`,
    'declare const stream: { reduce(step: unknown, start: unknown): void }; stream.reduce(null, [] as number[]);',
  ],
  invalid: [
    {
      code: `${ids} ids.reduce((seen) => seen, [|[] as string[]|]);`,
      output: `${ids} ids.reduce<string[]>((seen) => seen, []);`,
    },
    {
      code: `${ids} ids.reduce?.((seen) => seen, [|<string[]>[]|]);`,
      output: `${ids} ids.reduce?.<string[]>((seen) => seen, []);`,
    },
    {
      code: `${ids} ids.reduce<object>((seen) => seen, [|[] as string[]|]);`,
      suggestions: [`${ids} ids.reduce<object>((seen) => seen, []);`],
    },
  ],
});
