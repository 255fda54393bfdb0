import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-self-assign.ts';

new RuleTester().run(rule, {
  valid: [
    'size += size; size = size as Size; next().size = next().size;',
    '[size = 1] = [size]; [first, size] = [...list, size];',
    '({ size } = { size, ...overrides }); ({ size } = { size, size: 1 });',
    { code: 'box.size = box.size;', options: [{ props: false }] },
  ],
  invalid: [
    { code: "size = [|size|]; size ??= [|size|]; box.size = [|box?.['size']|];" },
    { code: '[first, , ...rest] = [[|first|], 1, ...[|rest|]];' },
    { code: '({ size, box: [width] } = { ...defaults, box: [[|width|]], [|size|] });' },
  ],
});
