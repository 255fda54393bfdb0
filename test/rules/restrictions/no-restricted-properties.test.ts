import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-properties.ts';

import { expect, test } from 'vitest';

const only = [{ object: 'test', property: 'only', message: 'Run every test.' }];

new RuleTester().run(rule, {
  valid: [
    { code: 'test.skip(); suite.only(); test[only]();', options: only },
    { code: 'router.push(page);', options: [{ property: 'push', allowObjects: ['router'] }] },
    { code: 'const { error } = console;', options: [{ object: 'console', allowProperties: ['error'] }] },
  ],
  invalid: [
    { code: "[|test?.['only']|]();", options: only, message: '`test.only`. Run every test.' },
    { code: 'const [|{ only: focus }|] = test; ([|{ only }|] = test) => {};', options: only },
    { code: '[|this.pages.push|](page);', options: [{ property: 'push', allowObjects: ['router'] }] },
    { code: '[|test.only|]; [|test.skip|];', options: [{ object: 'test' }, ...only], message: ['Run', 'Use'] },
  ],
});

test('keys that contradict each other are an error in the config', () => {
  const errorFor = (restriction: object) => rule.checkOptions?.([restriction as never]);
  expect(errorFor({ message: 'No.' })).toMatch(/needs/);
  expect(errorFor({ object: 'test', allowObjects: [] })).toMatch(/allowObjects/);
  expect(errorFor({ property: 'only', allowProperties: [] })).toMatch(/allowProperties/);
});
