import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-void.ts';

const options = [{ allowAsStatement: true }];

new RuleTester().run(rule, {
  valid: ['function go(): void { !a; }', { code: 'void refresh();', options }],
  invalid: [{ code: '[|void refresh()|];' }, { code: 'x = [|void 0|];', options }],
});
