import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-syntax.ts';

import { expect, test } from 'vitest';

new RuleTester().run(rule, {
  valid: ['debugger;', { code: 'wait(1);', options: ['CallExpression[arguments.length=0]', 'done'] }],
  invalid: [
    { code: '[|enum Size {}|]', options: ['TSEnumDeclaration'], message: '`TSEnumDeclaration`' },
    {
      code: 'wait([|500|]); const limit = 500;',
      options: [{ selector: 'CallExpression > Literal:exit', message: 'Name the {{delay}}.' }],
      message: 'Name the {{delay}}.',
    },
  ],
});

test('a bad selector is an error in the config', () => {
  expect(rule.checkOptions?.(['Literal', { selector: 'Literal[', message: undefined }])).toMatch(/"Literal\[" is not/);
  expect(rule.checkOptions?.([''])).toMatch(/empty/);
  expect(rule.checkOptions?.(['Literal:exit'])).toBeUndefined();
});
