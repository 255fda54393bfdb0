import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-object-constructor.ts';

new RuleTester().run(rule, {
  valid: ['Object(value); new Basket();', '(Object) => new Object();'],
  invalid: [
    { code: 'x = [|new Object|];', suggestions: ['x = {};'] },
    { code: '() => [|Object()|];', suggestions: ['() => ({});'] },
    { code: 'go()\n[|Object()|].toString()', suggestions: ['go()\n;({}).toString()'] },
    { code: 'count++\n[|Object()|]', suggestions: ['count++\n({})'] },
  ],
});
