import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-default-export.ts';

new RuleTester().run(rule, {
  valid: ["export const size = 1; export { default as cart } from './cart';"],
  invalid: [
    'export [|default|] 1;',
    { code: 'let a; export [|{|] a as default };', messageId: 'alias' },
    { code: "export [|{|] default } from './cart';", messageId: 'default' },
  ],
});
