import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-unneeded-ternary.ts';

const options = [{ defaultAssignment: false }];

new RuleTester().run(rule, {
  valid: ['paid ? true : 0;', "title ? title : 'Untitled';", { code: "page.title ? page.title : '';", options }],
  invalid: [
    { code: '[|age >= 18 ? true : false|];', output: 'age >= 18;', messageId: 'booleans' },
    { code: '[|age >= 18 ? false : true|];', output: '!(age >= 18);' },
    { code: '[|age !== 18 ? false : true|];', output: 'age === 18;' },
    { code: '[|age & 1 ? true : false|];', output: '!!(age & 1);' },
    { code: '[|paid ? true : true|];', output: 'true;' },
    '[|pay() ? true : true|];',
    { code: '[|title ? title : name ?? id|];', options, output: 'title || (name ?? id);', messageId: 'repeatedTest' },
  ],
});
