import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-self-compare.ts';

new RuleTester().run(rule, {
  valid: ['next.id === last.id;', 'side * side;', "'a b' === 'ab';"],
  invalid: ['[|next.id !== next /* same */ .id|];', '[|(size()) >= size( )|];'],
});
