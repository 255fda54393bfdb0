import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/default-case.ts';

new RuleTester().run(rule, {
  valid: [
    'switch (key) {} switch (key) { default: case 1: }',
    'switch (key) { case 1: rise(); /* No default */ }',
    { code: 'switch (key) { case 1: /* complete */ }', options: [{ commentPattern: '^complete' }] },
  ],
  invalid: [
    '[|switch ((key))|] { /* no default */ case 1: }',
    { code: '[|switch (key)|] { case 1: /* no default */ }', options: [{ commentPattern: '^complete' }] },
  ],
});
