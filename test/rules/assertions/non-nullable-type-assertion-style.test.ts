import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/non-nullable-type-assertion-style.ts';

const files = {
  'globals.d.ts': `
    declare const title: string | null | undefined;
  `,
};

new RuleTester({ files }).run(rule, {
  valid: [
    'title as string | undefined;',
    "title as 'a';",
    'title as any;',
    'const first = <T,>(item: T | undefined) => item as T;',
    "declare function find<E = object>(query: string): E | null; find('#when') as Date;",
  ],
  invalid: [
    { code: '[|title as string|];', output: 'title!;' },
    { code: '[|<string>(title || null)|];', output: '(title || null)!;' },
    { code: '[|title?.length as number|];', output: 'title?.length!;' },
    {
      code: 'const first = <T extends object>(item?: T) => [|item as T|];',
      output: 'const first = <T extends object>(item?: T) => item!;',
    },
    {
      name: 'only suggests where a literal would start to widen',
      code: "let mode = [|(title ? 'a' : null) as 'a'|];",
      suggestions: ["let mode = (title ? 'a' : null)!;"],
    },
  ],
});
