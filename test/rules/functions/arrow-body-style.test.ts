import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/arrow-body-style.ts';

const always = ['always'];
const forObjects = ['as-needed', { requireReturnForObjectLiteral: true }];

new RuleTester().run(rule, {
  valid: [
    'run(() => 1, () => {}, () => { save(); }, () => { save(); return 1; });',
    { code: 'run(() => { return 1; });', options: always },
    { code: 'run(() => { return { id }; }, () => id);', options: forObjects },
  ],
  invalid: [
    { code: 'run(() => [|{ return id; }|]);', output: 'run(() => id);', messageId: 'useExpression' },
    { code: 'run(() => [|{ return { id } as Row; }|]);', output: 'run(() => ({ id } as Row));' },
    { code: 'run(() => [|{ return save(), id; }|]);', output: 'run(() => (save(), id));' },
    { code: 'for (let has = () => [|{ return id in all; }|];;);', output: 'for (let has = () => (id in all);;);' },
    { code: 'run(() => [|{ // Fresh.\nreturn id; // Kept.\n}|]);', output: 'run(() => // Fresh.\n id // Kept.\n);' },
    'read = () => [|{ return id }|]\n[row] = rows',
    { code: 'run(() => [|{ return; }|]);', messageId: 'noBlock' },
    { code: 'run(() => [|{ save(); }|]);', options: ['never'], messageId: 'noBlock' },
    { code: 'run(() => [|id|]);', options: always, output: 'run(() => { return id });', messageId: 'useBlock' },
    { code: 'run(() => [|({}.size + 1) * 2|]);', options: always, output: 'run(() => { return ({}.size + 1) * 2 });' },
    { code: 'run(() => (\n[|{ id }|]));', options: forObjects, output: 'run(() => { \nreturn { id } });' },
  ],
});
