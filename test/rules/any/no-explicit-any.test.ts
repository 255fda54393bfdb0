import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-explicit-any.ts';

new RuleTester().run(rule, {
  valid: [
    'let entry: unknown;',
    {
      code: 'function log(...parts: any[]) {} type Log = (...parts: readonly any[]) => void; interface Sink { write(...parts: Array<any>): void }',
      options: [{ ignoreRestArgs: true }],
    },
  ],
  invalid: [
    {
      code: 'function log(...parts: [|any|]) {}',
      suggestions: ['function log(...parts: unknown[]) {}', 'function log(...parts: never) {}'],
    },
    { code: 'let rows: [|any|][];', suggestions: ['let rows: unknown[];', 'let rows: never[];'] },
    { code: 'type Key = keyof [|any|];', suggestions: ['type Key = PropertyKey;'] },
    {
      code: 'function log(...rows: [|any|][][]) {}',
      options: [{ ignoreRestArgs: true }],
      suggestions: ['function log(...rows: unknown[][]) {}', 'function log(...rows: never[][]) {}'],
    },
    {
      code: 'let row: [|any|];',
      options: [{ fixToUnknown: true }],
      output: 'let row: unknown;',
      suggestions: ['let row: unknown;', 'let row: never;'],
    },
  ],
});
