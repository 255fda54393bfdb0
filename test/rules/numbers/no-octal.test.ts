import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/numbers/no-octal.ts';

new RuleTester({ filename: 'script.js', sourceType: 'script' }).run(rule, {
  valid: ["var sizes = [0, 0.5, 0e1, 0o17, 0x1f, 0n, 100, '017'];"],
  invalid: [
    { code: 'var mode = [|01234|];' },
    { code: 'var sizes = [[|00|], [|08|], [|09.5|], -[|017|]];' },
    { code: 'var mode = [|0755|];', filename: 'script.cjs', sourceType: 'commonjs' },
  ],
});
