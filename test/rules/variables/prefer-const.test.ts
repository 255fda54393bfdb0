import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/prefer-const.ts';

new RuleTester().run(rule, {
  valid: [
    'let size; let count = 0; count++;',
    'let size = 1; (size as number) = 2; let rank = 1; (rank satisfies number)++;',
    'for (let index = 0, end = 3; index < end; index++) {}',
    'let size; if (ready) size = 1;',
    'let size; { size = 1; }',
    'let size; size += 1;',
    'let size; [size, box.width] = pair;',
    'function load(path) { let size; [path, size] = pair; }',
    'using lock = acquire(); for (await using file of files) { using copy = file; }',
    { code: '/* exported size */ let size = 1;', sourceType: 'script' },
    { code: 'let { width, height } = box; height++;', options: [{ destructuring: 'all' }] },
    {
      code: 'let timer; const stop = () => clear(timer); timer = start();',
      options: [{ ignoreReadBeforeAssign: true }],
    },
  ],
  invalid: [
    { code: 'let [|size|] = 1; print(size);', messageId: 'neverReassigned', output: 'const size = 1; print(size);' },
    { code: 'let [|size|] = 1, [[|first|] = 0] = list;', output: 'const size = 1, [first = 0] = list;' },
    {
      code: 'for (let [|file|] of files) { using lock = file; }',
      output: 'for (const file of files) { using lock = file; }',
    },
    { code: 'let { [|width|], height } = box; height++;' },
    { code: 'let [|size|] = 1, spare;' },
    { code: 'let size; [|size|] = 1;', messageId: 'assignedOnce' },
    { code: 'let width, height; ({ [|width|], [|height|] } = box);', options: [{ destructuring: 'all' }] },
    { code: 'let [|timer|]; const stop = () => clear(timer); timer = start();' },
    { code: 'let [|size|] = 1; if (size === 2) stop();', suggestions: ['const size = 1; if (size === 2) stop();'] },
    { code: 'let [|size|] = 1; size === 2;', filename: 'file.js', output: 'const size = 1; size === 2;' },
    {
      code: 'namespace Page { export let [|size|] = measure(); }',
      suggestions: ['namespace Page { export const size = measure(); }'],
    },
    { code: 'let [|size|] = 1;', sourceType: 'script', suggestions: ['const size = 1;'] },
  ],
});
