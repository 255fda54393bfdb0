import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-obj-calls.ts';

new RuleTester().run(rule, {
  valid: ['Math.abs(-1); new Intl.Collator();', 'function parse(JSON) { JSON(); }'],
  invalid: [
    { code: '[|Reflect()|];' },
    { code: '[|new globalThis.Intl()|];' },
    { code: 'const codec = custom ?? JSON; [|codec(text)|];', message: '`JSON`' },
    { code: '[|(Math as any)()|];' },
  ],
});
