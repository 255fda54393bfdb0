import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/layout/unicode-bom.ts';

const options = ['always'];

new RuleTester().run(rule, {
  valid: ['go();', "go('\uFEFF');", { code: '\uFEFFgo();', options }],
  invalid: [
    { code: '\uFEFF[||](go)();', output: '(go)();', messageId: 'never' },
    { code: '[||]go();', options, output: '\uFEFFgo();', messageId: 'always' },
    { code: '[||]', options, output: '\uFEFF' },
    { code: '[||]#!/usr/bin/env node\ngo();', options },
  ],
});
