import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-empty.ts';

new RuleTester().run(rule, {
  valid: [
    'function noop() {}',
    'while (step()) { /* The test does the work. */ }',
    { code: 'try { save(); } catch {}', options: [{ allowEmptyCatch: true }] },
  ],
  invalid: [
    { code: 'if (ready) [|{}|]', message: 'This block is empty', suggestions: ['if (ready) { /* empty */ }'] },
    { code: 'switch (kind) [|{\n}|]', suggestions: ['switch (kind) { /* empty */ }'] },
    { code: 'try { save(); } catch [|{}|]', suggestions: ['try { save(); } catch { /* empty */ }'] },
  ],
});
