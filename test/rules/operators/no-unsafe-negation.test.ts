import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-unsafe-negation.ts';

new RuleTester().run(rule, {
  valid: ['!(key in cache);', '(!key) in cache;', '!count < limit;'],
  invalid: [
    { code: '[|!key|] in cache;', suggestions: ['!(key in cache);', '(!key) in cache;'] },
    { code: '[|!day|] instanceof Date;', suggestions: ['!(day instanceof Date);', '(!day) instanceof Date;'] },
    {
      code: '[|!count|] < limit;',
      options: [{ enforceForOrderingRelations: true }],
      suggestions: ['!(count < limit);', '(!count) < limit;'],
    },
  ],
});
