import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/max-statements.ts';

const exceptWrapper = [1, { ignoreTopLevelFunctions: true }];

new RuleTester().run(rule, {
  valid: [
    { code: 'function copy() { each(() => { read(); write(); }); close(); }', options: [2] },
    { code: 'function make() { class A { static { a(); { b(); c(); } } } }', options: [{ max: 1 }] },
    { code: '(function () { open(); close(); })();', options: exceptWrapper },
  ],
  invalid: [
    { code: '[|function copy|]() { if (ready) { read(); write(); } }', options: [2], message: 'has 3 statements' },
    { code: '[|function a|]() { open(); close(); } function b() {}', options: exceptWrapper },
    { code: 'wrap(() => { each(() [|=>|] { read(); write(); }); });', options: exceptWrapper },
  ],
});
