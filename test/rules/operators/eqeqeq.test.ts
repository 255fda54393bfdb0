import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/eqeqeq.ts';

new RuleTester().run(rule, {
  valid: [
    'count === limit;',
    { code: 'user == null; typeof user == kind; 1 != 2;', options: ['smart'] },
    { code: 'null != user;', options: ['allow-null'] },
    { code: 'user == null; user === null;', options: ['always', { null: 'ignore' }] },
  ],
  invalid: [
    { code: "typeof user [|!=|] 'object';", output: "typeof user !== 'object';" },
    { code: '(count) [|==|] limit;', suggestions: ['(count) === limit;'] },
    { code: 'load() [|==|] null;', suggestions: ['load() === null;'] },
    {
      code: 'ready && user.id [|==|] null;',
      suggestions: ['ready && user.id === null;', 'ready && (user.id === null || user.id === undefined);'],
    },
    {
      code: 'ready && null [|!=|] user;',
      suggestions: ['ready && null !== user;', 'ready && null !== user && undefined !== user;'],
    },
    {
      code: 'user [|!==|] null;',
      options: ['always', { null: 'never' }],
      messageId: 'strictNull',
      suggestions: ['user != null;'],
    },
  ],
});
