import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-new-wrappers.ts';

new RuleTester().run(rule, {
  valid: ['Number(text);', "import { String } from './schema'; new String();"],
  invalid: [{ code: '[|new Boolean(flag)|];', message: '`new Boolean`' }, { code: '[|new Number|];' }],
});
