import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-unreachable-loop.ts';

new RuleTester().run(rule, {
  valid: [
    'for (const row of rows) { if (row) break; }',
    'while (more()) { if (skip()) continue; break; }',
    'do { if (skip()) continue; break; } while (more());',
    'for (;;) { try { go(); break; } catch {} }',
    'throw error; while (more()) break;',
    { code: 'for (const first of rows) break;', options: [{ ignore: ['ForOfStatement'] }] },
  ],
  invalid: [
    { code: '[|for (const key in row) { if (key) break; else throw key; }|]' },
    { code: 'rows: for (const row of rows) { [|while (row) continue rows;|] }' },
    { code: '[|do { while (busy()) wait(); break; } while (more());|]' },
    { code: '[|while (more()) { try { continue; } finally { break; } }|]' },
  ],
});
