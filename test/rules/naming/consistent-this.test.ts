import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/consistent-this.ts';

new RuleTester().run(rule, {
  valid: [
    'const that = this, { size } = this, other = 1; cache.owner = this;',
    'function go() { let that; that = this; }',
    { code: 'const self = this, vm = this, that = 1;', options: ['self', 'vm'] },
  ],
  invalid: [
    { code: 'const [|self = this|]; [|me = this|];', message: 'Rename it to `that`' },
    { code: 'let [|that = load()|]; [|that += this|];', messageId: 'notThis' },
    { code: 'let [|that|]; function go() { that = this; }' },
  ],
});
