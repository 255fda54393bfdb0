import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unsafe-declaration-merging.ts';

new RuleTester().run(rule, {
  valid: [
    'interface Cart {} interface Cart {}',
    'class Cart {} namespace Cart {}',
    'interface Cart {} { class Cart {} }',
    'export default class {}',
  ],
  invalid: [
    'export class [|Cart|] {} interface [|Cart|] {} export interface [|Cart|] {}',
    'function make() { interface [|Cart|] {} class [|Cart|] {} }',
    'interface List<T> {} class [|List|]<T> {}',
  ],
});
