import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-alert.ts';

new RuleTester().run(rule, {
  valid: [
    'function ask(confirm) { confirm(); }',
    'dialogs.alert();',
    'function show(window) { window.alert(); }',
    'this.alert();',
  ],
  invalid: [
    { code: "[|alert('saved')|];" },
    { code: "[|(globalThis as any)['prompt']?.()|];" },
    { code: '[|this.confirm()|];', sourceType: 'script' },
  ],
});
