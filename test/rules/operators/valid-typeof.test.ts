import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/valid-typeof.ts';

const requireStringLiterals = [{ requireStringLiterals: true }];

new RuleTester().run(rule, {
  valid: [
    "typeof port === 'number'; `symbol` != typeof key; typeof port === expected;",
    { code: 'typeof port === typeof host;', options: requireStringLiterals },
  ],
  invalid: [
    "typeof rows === [|'array'|]; [|null|] != typeof rows;",
    { code: 'typeof window === [|undefined|];', suggestions: ['typeof window === "undefined";'] },
    { code: 'typeof port === [|expected|];', options: requireStringLiterals, messageId: 'notLiteral' },
  ],
});
