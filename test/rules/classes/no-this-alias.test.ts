import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-this-alias.ts';

new RuleTester().run(rule, {
  valid: [
    'const { props } = this;',
    'const copy = clone(this); label += this;',
    { code: 'const vm = this;', options: [{ allowedNames: ['vm'] }] },
    { code: 'child.owner = this;', options: [{ allowDestructuring: false }] },
  ],
  invalid: [
    { code: 'const [|owner|] = this; [|current|] = this; [|first|] ??= this;', messageId: 'alias' },
    {
      code: 'const [|{ props }|] = this; [|[head]|] = this;',
      options: [{ allowDestructuring: false }],
      messageId: 'destructured',
    },
  ],
});
