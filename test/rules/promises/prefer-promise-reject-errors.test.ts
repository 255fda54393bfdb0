import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/prefer-promise-reject-errors.ts';

new RuleTester().run(rule, {
  valid: [
    "Promise.reject(new RangeError('too far'));",
    'declare const frozen: Readonly<TypeError> | RangeError; Promise.reject(frozen);',
    'declare const review: { reject(why: string): void }; review.reject("typo");',
    'new Promise((done, fail) => { [1].forEach((fail) => fail(1)); done(fail); });',
    { code: 'Promise.reject();', options: [{ allowEmptyReject: true }] },
    { code: 'declare const why: any; Promise.reject(why);', options: [{ allowThrowingAny: true }] },
    { code: 'declare const why: unknown; Promise.reject(why);', options: [{ allowThrowingUnknown: true }] },
    { code: 'class Redirect {} Promise.reject(new Redirect());', options: [{ allow: ['Redirect'] }] },
    'declare const reason: Readonly<Error> & { code: 1 }; Promise.reject(reason);',
    'new Promise((resolve) => resolve(1)); declare const Task: new (run: (a: any, b: any) => void) => {}; new Task((done, fail) => fail(1));',
    {
      code: 'let last, code; Promise.reject(last = make()); Promise.reject(last ??= 1); Promise.reject(code &&= make());',
      options: [{ ignoreTypesInJavaScript: true }],
      filename: 'file.js',
    },
  ],
  invalid: [
    { code: "[|Promise.reject('late')|];" },
    { code: '[|Promise?.reject()|];' },
    { code: 'declare const why: unknown; [|Promise.reject(why)|];' },
    { code: 'class Task extends Promise<void> {} [|Task.reject(404)|];' },
    { code: 'declare const loose: Partial<Error>; [|Promise.reject(loose)|];' },
    { code: 'new Promise((done, fail) => { later(() => [|fail(408)|]); });' },
    { code: 'new Promise(function (this: void, done, fail) { done(1); [|fail(2)|]; });' },
    {
      code: 'let code; [|Promise.reject(code += 1)|]; [|Promise.reject(code = 1)|];',
      options: [{ ignoreTypesInJavaScript: true }],
      filename: 'file.js',
    },
  ],
});

const bySyntax = [{ ignoreTypesInJavaScript: true }];

new RuleTester({ filename: 'file.js' }).run(rule, {
  valid: [
    'const reason = { code: 1 }; Promise.reject(reason);',
    "Promise.reject(known ? 'gone' : cause);",
    "Promise.reject(cause || 'gone');",
  ].map((code) => ({ code, options: bySyntax })),
  invalid: [
    '[|Promise.reject({ code: 1 })|];',
    '[|Promise.reject(undefined)|];',
    "[|Promise.reject(cause && 'gone')|];",
    '[|Promise.reject((cause, 1))|];',
  ].map((code) => ({ code, options: bySyntax })),
});
