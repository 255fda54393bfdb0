import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-empty-pattern.ts';

const options = [{ allowObjectPatternsAsParameters: true }];

new RuleTester().run(rule, {
  valid: [
    'const { tags = [] } = post;',
    'const [,] = rows;',
    { code: 'function setup({}: Fixtures, {} = {}) {} type Setup = ({}: Fixtures) => void;', options },
  ],
  invalid: [
    'const { tags: [|[]|] } = post;',
    'function setup([|{}: Fixtures|]) {}',
    { code: 'function setup([|{}|] = defaults, { db: [|{}|] }, [|[]|]) {}', options },
  ],
});
