import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-const-assign.ts';

new RuleTester().run(rule, {
  valid: [
    'const box = {}; box.size = 1; { let box; box = 1; }',
    'for (const row of rows) {} for (using file of files) {}',
  ],
  invalid: [
    { code: 'const size = 1; [|size|]++; [[|size|] = 2] = list; ([|size|] as number) = 3;' },
    { code: 'using lock = acquire(); [|lock|] = null; for (await using file of files) [|file|] = null;' },
  ],
});
