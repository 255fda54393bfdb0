import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-case-declarations.ts';

new RuleTester().run(rule, {
  valid: ['switch (kind) { case 1: var size; type Size = 1; default: { const size = 1; } }'],
  invalid: [
    {
      code: 'switch (kind) { case 1: [|const size = 1;|] break; }',
      suggestions: ['switch (kind) { case 1: { const size = 1; break; } }'],
    },
    {
      code: 'switch (kind) { default: [|class Page {}|] }',
      suggestions: ['switch (kind) { default: { class Page {} } }'],
    },
  ],
});
