import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/default-param-last.ts';

new RuleTester().run(rule, {
  valid: ['function connect(host, port = 80, user?: string, ...flags) {}'],
  invalid: [
    '([|port = 80|], [|user?: string|], { host }) => {};',
    'class Link { constructor([|private port = 80|], readonly host) {} }',
  ],
});
