import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/yoda.ts';

const exceptRange = ['never', { exceptRange: true }];

new RuleTester().run(rule, {
  valid: [
    "status === 'open'; 1 < 2; 2 * count;",
    { code: 'if (0 <= age && age < limit) {} const isOut = (age < -1 || 9 < age);', options: exceptRange },
    { code: "'open' !== status;", options: ['never', { onlyEquality: true }] },
  ],
  invalid: [
    { code: '[|-1 /* none */ < (find())|];', output: '(find()) /* none */ > -1;', message: 'on the right' },
    { code: '[|`a` === { id }.id|];', output: '({ id }.id === `a`);' },
    { code: 'if ([|9 <= age|] && age < 1) {}', options: exceptRange, output: 'if (age >= 9 && age < 1) {}' },
    { code: 'ok = [|0 <= age|] && age < 9;', options: exceptRange, output: 'ok = age >= 0 && age < 9;' },
    { code: '[|a == b == true|];', options: ['always'], output: 'true == (a == b);' },
    { code: '() => { return[|(age) > 1|]; };', options: ['always'], output: '() => { return 1 < (age); };' },
  ],
});
