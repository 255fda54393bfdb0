import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-namespace.ts';

const options = [{ allowDeclarations: true }];

new RuleTester().run(rule, {
  valid: [
    "declare module 'charts' {}",
    'declare global { interface Window {} }',
    { code: 'declare namespace Charts {}', filename: 'charts.d.ts' },
    { code: 'declare namespace Charts { namespace Axes {} }', options },
    { code: 'declare global { namespace NodeJS {} }', options },
  ],
  invalid: [
    'export [|namespace Charts.Axes {}|]',
    '[|declare namespace Charts { [|namespace Axes {}|] }|]',
    { code: '[|namespace Charts { declare namespace Axes {} }|]', options },
    { code: '[|declare namespace Charts {}|]', filename: 'charts.d.ts', options: [{ allowDefinitionFiles: false }] },
  ],
});
