import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-useless-return.ts';

new RuleTester().run(rule, {
  valid: [
    'function close() { if (closed) return; flush(); }',
    'function close() { for (const job of jobs) if (job.busy) return; }',
    'function close() { try { return flush(); } finally { return; } }',
    'function close() { switch (state) { case 1: return; default: flush(); } }',
    'function close() { if (closed) return; enum Late {} }',
    'function close() { throw error; return; }',
    'function close() { work: { if (closed) return; break work; } flush(); }',
  ],
  invalid: [
    {
      code: 'function close() { flush();[|return;|] type Id = 1; }',
      output: 'function close() { flush(); type Id = 1; }',
    },
    'function close() { if (closed) [|return;|] }',
    {
      code: 'function close(): void { switch (state) { case 1: if (late) {[|return;|]} break; default: flush(); } }',
      output: 'function close(): void { switch (state) { case 1: if (late) {} break; default: flush(); } }',
    },
    {
      code: 'function close() { try {flush();[|return;|]} catch {[|return;|]} }',
      output: 'function close() { try {flush();} catch {} }',
    },
    {
      code: 'function size() { if (open) return 1;[|return;|] }',
      suggestions: ['function size() { if (open) return 1; }'],
    },
    { code: 'class Box { get size() {[|return;|]} }', suggestions: ['class Box { get size() {} }'] },
    {
      code: 'function close() { switch (state) { case 1: flush();[|return;|] default: } }',
      compilerOptions: { noFallthroughCasesInSwitch: true },
      suggestions: ['function close() { switch (state) { case 1: flush(); default: } }'],
    },
    {
      code: 'function close() { work: { if (closed) {[|return;|] break work; } } }',
      output: 'function close() { work: { if (closed) { break work; } } }',
    },
    {
      code: 'function close() { with (file) { flush();[|return;|] } }',
      filename: 'file.js',
      sourceType: 'script',
      output: 'function close() { with (file) { flush(); } }',
    },
    { code: 'flush();[|return;|]', filename: 'file.cjs', output: 'flush();' },
    {
      code: 'function close() { flush();[|return;|] }',
      compilerOptions: { noFallthroughCasesInSwitch: true },
      output: 'function close() { flush(); }',
    },
  ],
});
