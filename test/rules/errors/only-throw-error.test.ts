import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/errors/only-throw-error.ts';

new RuleTester().run(rule, {
  valid: [
    'class Timeout extends RangeError {} throw new Timeout();',
    'function raise<T extends Error>(error: T | TypeError) { throw error; }',
    'function raise(why: unknown) { throw why; }',
    { code: 'try {} catch (why) { throw why; }', options: [{ allowThrowingAny: false, allowThrowingUnknown: false }] },
    {
      code: 'Promise.resolve().then(null, (why) => { throw why; });',
      options: [{ allowThrowingAny: false, allowThrowingUnknown: false }],
    },
    { code: 'class Redirect {} throw new Redirect();', options: [{ allow: [{ from: 'file', name: 'Redirect' }] }] },
  ],
  invalid: [
    { code: "throw [|'offline'|];" },
    { code: 'throw [|undefined|];' },
    { code: "throw [|{ name: 'Offline', message: '' }|];" },
    { code: 'function raise(why: Error | string) { throw [|why|]; }' },
    {
      code: 'function raise(why: any) { throw [|why|]; }',
      options: [{ allowThrowingAny: false, allowThrowingUnknown: false }],
    },
    {
      code: 'Promise.resolve().then((value: unknown) => { throw [|value|]; });',
      options: [{ allowThrowingAny: false, allowThrowingUnknown: false }],
    },
    {
      code: 'try {} catch (why) { throw [|why|]; }',
      options: [{ allowThrowingAny: false, allowThrowingUnknown: false, allowRethrowing: false }],
    },
  ],
});
