import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/related-getter-setter-pairs.ts';

new RuleTester().run(rule, {
  valid: [
    'interface Box { get size(): number; set size(to: number | string); }',
    'class Box { get size() { return 1; } set size(to: string) {} }',
    'class Box { get size(): number { return 1; } set size(to) {} }',
    'class Box { get size(): number { return 1; } static set size(to: string) {} }',
  ],
  invalid: [
    'type Box = { set size(to: number); get size(): [|number | null|] };',
    "class Box { get #size(): [|string|] { return ''; } set #size(to: number) {} }",
    'abstract class Box { abstract get size(): [|string|]; abstract set size(to: number); }',
  ],
});
