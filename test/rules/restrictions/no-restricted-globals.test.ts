import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-globals.ts';

new RuleTester().run(rule, {
  valid: [
    'track(event);',
    { code: '(event) => track(event, source.event, globalThis.event);', options: ['event'] },
    { code: 'let task: Promise<1>, all: typeof Promise.all;', options: ['Promise'] },
    { code: '(globalThis) => globalThis.event;', options: [{ globals: ['event'], checkGlobalObject: true }] },
    {
      code: 'const own = 1; use(globalThis); globalThis[key]; table[globalThis]; other.event;',
      options: [{ globals: ['event'], checkGlobalObject: true }],
    },
  ],
  invalid: [
    {
      code: 'track([|event|], [|isNaN|]);',
      options: ['event', { name: 'isNaN', message: 'Use Number.isNaN.' }],
      message: ['Use something else.', 'Use Number.isNaN.'],
    },
    {
      code: "globalThis?.[|event|]; root.globalThis[[|'event'|]];",
      globals: { root: 'readonly' },
      options: [{ globals: ['event'], checkGlobalObject: true, globalObjects: ['root'] }],
    },
  ],
});
