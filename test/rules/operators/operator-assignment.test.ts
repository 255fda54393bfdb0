import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/operator-assignment.ts';

const options = ['never'];

new RuleTester().run(rule, {
  valid: [
    "a.b = a['b'] + 1; a.b = a.c + 1;",
    'a += a + 1; a = b + a; a = a < b; a = a || b; a = a + b + c; a[i++] = a[i++] + 1;',
    { code: 'a = a + 1; a ||= b;', options },
  ],
  invalid: [
    { code: '[|a = (a ** (b))|]; [|this[0] = this[0] >>> 1|];', output: 'a **= (b); this[0] >>>= 1;' },
    { code: '[|a = b * a|];', message: '`*=`' },
    { code: '[|a.b.c = a.b.c - 1|];', suggestions: ['a.b.c -= 1;'] },
    { code: '[|a = a! + 1|];', suggestions: ['a += 1;'] },
    {
      code: '[|a -= b - c|]; [|a.b *= (c + d)|]; [|a+=+b|];',
      options,
      output: 'a = a - (b - c); a.b = a.b * (c + d); a= a + +b;',
    },
    { code: '[|a[next()] += 1|];', options, suggestions: ['a[next()] = a[next()] + 1;'] },
  ],
});
