import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/init-declarations.ts';

new RuleTester().run(rule, {
  valid: [
    'let size = 1; for (const row of rows) {}',
    'declare let size: number; declare namespace App { let name: string; }',
    { code: 'let size; const limit = 1; using lock = acquire();', options: ['never'] },
    { code: 'for (let index = 0; ; ) {} for (let row of rows) {}', options: ['never', { ignoreForLoopInit: true }] },
  ],
  invalid: [
    { code: 'let [|size|]: number, limit = 1;', messageId: 'missing' },
    { code: 'let [|size = 1|]; for (let [|row|] of rows) {}', options: ['never'], messageId: 'unwanted' },
  ],
});
