import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/layout/max-lines.ts';

new RuleTester().run(rule, {
  valid: [
    'step();\n'.repeat(300),
    { code: 'open();\n\n  \nclose();', options: [{ max: 2, skipBlankLines: true }] },
    { code: '/* One,\n\n two. */ // Three.\nopen();', options: [{ max: 1, skipComments: true }] },
  ],
  invalid: [
    { code: 'open();\r\n[|read();\r\nclose();\r\n|]', options: [1], message: 'has 3 lines' },
    { code: 'open(); /* One,\n[|two. */ close();|]', options: [{ max: 1, skipComments: true }] },
    { code: '// One.\nopen();\n[|\nclose();|]', options: [{ max: 1, skipComments: true }] },
  ],
});
