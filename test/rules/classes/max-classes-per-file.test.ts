import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/max-classes-per-file.ts';

new RuleTester().run(rule, {
  valid: [
    'class Invoice {}',
    { code: 'class Invoice {} class Receipt {}', options: [2] },
    { code: 'class Invoice {} mix(class {});', options: [{ ignoreExpressions: true }] },
  ],
  invalid: [
    { code: '// Billing\n[|class Invoice {} mix(class {});|]\n', message: 'has 2 classes, and the limit is 1' },
    { code: '[|class A {} class B {} class C {}|]', options: [{ max: 2 }] },
  ],
});
