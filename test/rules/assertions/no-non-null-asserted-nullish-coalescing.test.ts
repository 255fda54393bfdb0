import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-non-null-asserted-nullish-coalescing.ts';

new RuleTester().run(rule, {
  valid: ['name ?? fallback!;', "user!.name ?? '';", "name! || '';", "let name: string; name! ?? ''; name = read();"],
  invalid: [
    { code: "[|user.name!|] ?? '';", suggestions: ["user.name ?? '';"] },
    { code: "let name = read(); [|name!|] ?? '';", suggestions: ["let name = read(); name ?? '';"] },
    { code: "(name?: string) => [|name!|] ?? '';", suggestions: ["(name?: string) => name ?? '';"] },
  ],
});
