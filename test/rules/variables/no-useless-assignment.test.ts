import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-useless-assignment.ts';

new RuleTester().run(rule, {
  valid: [
    'let label = ""; if (job) label = job.name; print(label);',
    'let last = 0; for (const row of rows) { print(last); last = row; }',
    'let label = "none"; try { label = describe(); } catch {} print(label);',
    'let count = 1; onExit(() => print(count)); count = 2;',
    'let unread = 1; unread = 2;',
    'export let count = 1; print(count); count = 2; let size = 1; export { size }; size = 2;',
    'namespace Stats { export let count = 1; print(count); count = 2; }',
    'type Mode = typeof mode; const mode = "fast"; using file = open();',
    { code: '/* exported count */ var count = 1; print(count); count = 2;', sourceType: 'script' },
    { code: 'let View = List; print(View); View = Grid; show(<View />);', filename: 'view.tsx' },
  ],
  invalid: [
    'let [|label|] = ""; if (job) label = job.name; else label = "idle"; print(label);',
    'function next(count) { print(count); return [|count|]++; }',
    'let size = 1; print(size); [|size|] += 2;',
    'let { [|width|], height } = box; width = height; print(width); [[|height|] = 0] = sizes;',
    'print(late); var [|late|] = 1;',
    'class Box { static { let size = 1; print(size); onExit(() => { size = 0; }); [|size|] = 2; } }',
    'let [|label|] = ""; try { label = "busy"; label = describe(); print(label); } catch {}',
  ],
});
