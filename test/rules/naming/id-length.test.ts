import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/id-length.ts';

new RuleTester().run(rule, {
  valid: [
    'const width = box.x + y, { x: left } = box, read = () => z; run({ key: v, [k]: 1 }); class Box extends B { top = t; }',
    "import { x } from 'a';",
    { code: 'const { x } = box; box.y = { z: 1 };', options: [{ properties: 'never' }] },
    { code: 'let i, _;', options: [{ exceptions: ['i'], exceptionPatterns: ['^_'] }] },
  ],
  invalid: [
    {
      code: 'const [|n|] = 1, { [|x|], top: [|y|], [|z|] = 0 } = box, [[|a|], ...[|b|]] = list;',
      messageId: 'tooShort',
    },
    { code: 'function [|f|]([|e|]) {} class [|C|] { [|#p|]; [|m|]() {} } box.[|x|] = { [|y|]: 1 };' },
    { code: "import [|a|], { left as [|b|] } from 'a'; let [|e\u0301|];" },
    { code: 'let [|rowCount|];', options: [{ max: 4 }], messageId: 'tooLong' },
  ],
});
