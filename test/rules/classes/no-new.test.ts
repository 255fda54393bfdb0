import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-new.ts';

new RuleTester().run(rule, {
  valid: ['const tip = new Tooltip(); new Tooltip().show(); void new Tooltip();'],
  invalid: [{ code: '[|new Tooltip(button);|]' }],
});
