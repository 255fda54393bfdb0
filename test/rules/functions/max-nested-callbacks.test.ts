import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/max-nested-callbacks.ts';

new RuleTester().run(rule, {
  valid: [
    'open(() => read(() => close()));',
    { code: 'open(() => {}, () => { const done = () => {}; }); (() => open(() => {}))();', options: [1] },
    { code: 'new Promise(() => {});', options: [{ max: 0 }] },
  ],
  invalid: [
    {
      code: 'open(() => { const a = () => {}; read([|function |]() {}); });',
      options: [{ maximum: 1 }],
      message: 'depth 2',
    },
    { code: 'new Promise(() [|=>|] {});', options: [{ max: 0, checkConstructorCallCallbacks: true }] },
  ],
});
