import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-unsafe-type-assertion.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    "'a' as string | number;",
    'loose as unknown;',
    'looseSet as Set<unknown>;',
    "({ id: 1, name: 'a' }) as { id: number };",
    "[{ id: 1, name: 'a' }] as { id: number }[];",
    '[1] as const;',
    'new Map() as Map<string, number>;',
  ],
  invalid: [
    { code: '[|loose as string|]; [|looseSet as Set<string>|];', messageId: 'fromAny' },
    { code: "declare const body: unknown; [|body as any|]; [|['a'] as any[]|];", messageId: 'toAny' },
    {
      code: 'declare const id: string | number; [|<string>id|];',
      message: 'Not every `string | number` is a `string`',
    },
    { code: '[|({}) as { id: number }|];' },
    { code: "const make = <T extends string>() => [|'a' as T|];", messageId: 'toTypeParameter' },
  ],
});
