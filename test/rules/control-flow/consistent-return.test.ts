import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/consistent-return.ts';

const treatUndefined = [{ treatUndefinedAsUnspecified: true }];

new RuleTester().run(rule, {
  valid: [
    'function sign(n: number) { if (n < 0) return -1; if (n > 0) return 1; throw new Error(); }',
    'declare function flush(): void; function close(now: boolean): void { if (now) return flush(); return; }',
    'async function close(now: boolean): Promise<void> { if (now) return Promise.resolve(); return; }',
    'function Pool(shared?: object) { if (shared) return shared; }',
    'class Pool { constructor(shared?: Pool) { if (shared) return shared; } }',
    { code: 'function skip(now: boolean, none: undefined) { if (now) return none; }', options: treatUndefined },
    {
      code: 'declare function flush(): void; function close(now: boolean) { if (now) return flush(); return; }',
      options: [{ ignoreTypesInJavaScript: true }],
    },
  ],
  invalid: [
    { code: 'function half(n: number) { if (n) return n / 2; [|return;|] }', messageId: 'missingValue' },
    { code: 'function half(n: number) { if (!n) return; [|return n / 2;|] }', messageId: 'unexpectedValue' },
    { code: 'function [|half|](n: number) { if (n) return n / 2; }', messageId: 'missingReturn' },
    'const half = (n: number) [|=>|] { if (n) return n / 2; };',
    'const maths = { [|half|](n: number) { if (n) return 1; }, twice: [|function|] (n: number) { if (n) return 2; } };',
    'function close(now: boolean): Promise<void> { if (now) return Promise.resolve(); [|return;|] }',
    { code: 'function half(n: number) { if (n) return n / 2; [|return void 0;|] }', options: treatUndefined },
  ],
});

const bySyntax = [{ ignoreTypesInJavaScript: true }];

new RuleTester({ filename: 'file.js' }).run(rule, {
  valid: ['function half(n) { if (n) return n / 2; return undefined; }'].map((code) => ({ code, options: bySyntax })),
  invalid: ['function flush() {} function close(now) { if (!now) return; [|return flush();|] }'].map((code) => ({
    code,
    options: bySyntax,
  })),
});
