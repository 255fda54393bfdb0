import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/numbers/no-loss-of-precision.ts';

new RuleTester().run(rule, {
  valid: [
    '[0.1, 3.141592653589793, 1e21, 1.50e-7, 0.0e10, 9_007_199_254_740_992, 45000000000000000000000000, 0xff_ffff_ffff_ffff_00n, 0x10_0000_0000_0000];',
    { code: 'var mask = 0177777777777777777;', filename: 'script.js', sourceType: 'script' },
  ],
  invalid: [
    { code: '[|12345678901234567891|];', message: 'becomes 12345678901234567000' },
    { code: '[[|3.14159265358979323846|], [|0.1000000000000000000000|], [|1e400|], [|1e-400|]];' },
    { code: '[[|0xffff_ffff_ffff_ffff|], [|0o777777777777777777777|]];' },
    { code: `[|0.${'3'.repeat(120)}|];` },
    { code: 'var mask = [|0777777777777777777777|];', filename: 'script.js', sourceType: 'script' },
  ],
});
