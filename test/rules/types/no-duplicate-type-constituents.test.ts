import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-duplicate-type-constituents/index.ts';

new RuleTester().run(rule, {
  valid: [
    "type Mode = 'on' | 'off' | 1 | '1' | 1n;",
    'type Reply = { ok: true } | { ok?: true } | { readonly ok: true };',
    'type Make = (<T extends string>() => T) | (<T = string>() => T);',
    'type Route = { path: `a${string}` } | { path: `b${string}` };',
    'type Gone = Missing | Absent;',
    'interface Form { name?: string | undefined }',
    'function greet(name: string | undefined = "you") {}',
    { code: 'type Size = 8 | 8;', options: [{ ignoreUnions: true }] },
    { code: 'type Size = 8 & 8;', options: [{ ignoreIntersections: true }] },
  ],
  invalid: [
    { code: 'type Size = 16 | 8 | [|0x10|];', message: 'union', output: 'type Size = 16 | 8;' },
    { code: 'type Id = string; type Key = string | [|Id|];', output: 'type Id = string; type Key = string;' },
    { code: 'type Row = { id: 1; } & [|{ id: 1 }|];', message: 'intersection', output: 'type Row = { id: 1; };' },
    { code: 'type Ids = Array<number> | [|number[]|];', output: 'type Ids = Array<number>;' },
    { code: 'type Id = 1; type Ids = Id[] | [|Id[]|];', output: 'type Id = 1; type Ids = Id[];' },
    { code: 'type Run = (() => void) | ([|() => void)|];', output: 'type Run = (() => void);' },
    { code: 'type Step = 1 | ([|1|] | 2);', output: 'type Step = 1 | (2);' },
    { code: 'type Step = (1 | [|1|]) | 2;', output: 'type Step = (1) | 2;' },
    { code: 'type Step = 1 // low\n| [|1|];', output: 'type Step = 1 // low\n ;' },
    {
      code: 'function wait(ms?: [|undefined|] | number) {}',
      messageId: 'impliedUndefined',
      output: 'function wait(ms?: number) {}',
    },
  ],
});
