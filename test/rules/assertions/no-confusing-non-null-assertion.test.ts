import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-confusing-non-null-assertion.ts';

new RuleTester().run(rule, {
  valid: ['count! !== limit;', '(count!) == limit;', 'count == limit!;', 'count! += 1;'],
  invalid: [
    { code: '[|count! === limit|];', suggestions: ['count === limit;'] },
    { code: '[|job.id! = 1|];', suggestions: ['job.id = 1;'] },
    { code: '[|1 + count! == limit|];', suggestions: ['(1 + count!) == limit;'] },
    { code: '[|key!in cache|];', suggestions: ['key in cache;', '(key!)in cache;'] },
    { code: '[|key! in cache|];', suggestions: ['key in cache;', '(key!) in cache;'] },
  ],
});
