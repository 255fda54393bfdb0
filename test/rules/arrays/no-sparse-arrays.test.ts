import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/no-sparse-arrays.ts';

new RuleTester().run(rule, {
  valid: ['const sizes = [38, 40,];', 'const [, second] = sizes;', '[, second] = sizes;'],
  invalid: ['const sizes = [38, [|,|] 42];', 'const sizes = [ [|,|] (pick(1, 2)), /* none */ [|,|] ];'],
});
