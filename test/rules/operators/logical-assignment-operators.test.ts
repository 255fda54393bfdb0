import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/logical-assignment-operators/index.ts';

const ifs = ['always', { enforceForIfStatements: true }];

new RuleTester().run(rule, {
  valid: [
    'a = b || a; a += a || b; a = (a || b) || c; a = a && b || c; a || (b = 1); a || (a += 1); a?.b || (a.b = 1); if (!a) a = 1;',
    { code: 'if (!a) a = 1; else go(); if (!a) { a = 1; go(); } if (!a) b = 1; if (a === null) a = 1;', options: ifs },
    {
      code: 'if (a === null || a === null) a = 1; if (a === null || b === undefined) a = 1; if (ok(a)) a = 1;',
      options: ifs,
    },
    { code: 'if (null == undefined) a = 1; (undefined) => { if (a == undefined) a = 1; };', options: ifs },
    { code: 'a = a || b; a += 1;', options: ['never'] },
  ],
  invalid: [
    { code: 'let a; [|a = a ?? b ?? c|];', output: 'let a; a ??= b ?? c;', message: '`??=`' },
    { code: '[|a.b = a.b || c|];', suggestions: ['a.b ||= c;'] },
    { code: '[|a = a || (() => {})|];', suggestions: ['a ||= (() => {});'] },
    { code: '[|a.b && (a.b = c)|] || d;', output: '(a.b &&= c) || d;' },
    { code: '[|a.b.c || (a.b.c = d)|];', suggestions: ['a.b.c ||= d;'] },
    { code: '[|if (!Boolean(a)) { a = 1 }|] [|if (!!b.c) b.c = 2;|]', options: ifs, output: 'a ||= 1; b.c &&= 2;' },
    {
      code: '[|if (null == a) a = 1;|] [|if (b === void 0 || b === null) b = 2;|]',
      options: ifs,
      output: 'a ??= 1; b ??= 2;',
    },
    { code: '[|if (a.b === null || a.b === undefined) a.b = 1;|]', options: ifs, suggestions: ['a.b ??= 1;'] },
    { code: '[|a ??= b || c|];', options: ['never'], output: 'a = a ?? (b || c);' },
    { code: '[|(a as B) ||= c|];', options: ['never'], suggestions: ['(a as B) = (a as B) || c;'] },
    {
      code: 'with (o) [|a = a || b|];',
      filename: 'script.js',
      sourceType: 'script',
      suggestions: ['with (o) a ||= b;'],
    },
  ],
});
