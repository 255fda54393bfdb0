import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-global-assign.ts';

new RuleTester().run(rule, {
  valid: [
    'let Map; Map = 1; unknown = 1;',
    { code: 'app = 1;', globals: { app: 'writable' } },
    { code: 'Promise = Polyfill;', options: [{ exceptions: ['Promise'] }] },
  ],
  invalid: [{ code: '[|Map|] = 1; [[|Set|] = 1] = list;' }, { code: '/* global app */ [|app|]++;' }],
});
