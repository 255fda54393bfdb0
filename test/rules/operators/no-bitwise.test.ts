import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-bitwise.ts';

new RuleTester().run(rule, {
  valid: [
    'ready ||= isOpen && !isBusy; type Id = string | number;',
    { code: 'mask <<= ~bits;', options: [{ allow: ['<<=', '~'] }] },
    { code: 'const whole = ratio | 0;', options: [{ int32Hint: true }] },
  ],
  invalid: [
    { code: 'if ([|isOpen & isBusy|]) wait();', message: '`&`' },
    '[|mask ^= [|~bits|]|];',
    { code: 'const odd = [|ratio | 1|];', options: [{ int32Hint: true }] },
  ],
});
