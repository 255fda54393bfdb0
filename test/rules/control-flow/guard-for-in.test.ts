import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/guard-for-in.ts';

new RuleTester().run(rule, {
  valid: [
    'for (key in all); for (key in all) {}',
    'for (key in all) if (isOwn(key)) print(key);',
    'for (key in all) { if (!isOwn(key)) { continue; } print(key); }',
  ],
  invalid: ['[|for (key in all) print(key);|]', '[|for (key in all) { if (isOwn(key)) count++; print(key); }|]'],
});
