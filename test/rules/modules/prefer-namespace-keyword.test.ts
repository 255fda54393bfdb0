import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/prefer-namespace-keyword.ts';

new RuleTester().run(rule, {
  valid: ['namespace Charts {}', "declare module 'charts';", 'declare global {}'],
  invalid: [
    { code: '[|module Charts.Axes {}|]', output: 'namespace Charts.Axes {}' },
    {
      code: 'export [|declare /* module */ module Charts {}|]',
      output: 'export declare /* module */ namespace Charts {}',
    },
  ],
});
