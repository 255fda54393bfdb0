import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-unreachable.ts';

new RuleTester().run(rule, {
  valid: [
    'function run() { return step(); function step() {} var late; type Id = string; ; }',
    'throw error; export function hoisted() {} export type Id = string; declare const id: Id;',
    'function run() { try { return step(); } catch { recover(); } close(); }',
    'class Admin extends User { level = 9; constructor(); constructor() { const start = () => super(); } }',
    'declare class Admin extends User { level: number; constructor(); }',
    "throw error; export default function start() {} export type { Options } from './options';",
  ],
  invalid: [
    'function run() { return; [|flush(); /* then */ close();|] function step() {} [|var late = 1;|] }',
    'for (;;) poll(); [|if (done) { throw error; close(); }|]',
    'switch (key) { case 1: break; [|rise();|] case 2: fall(); }',
    'function run() { try { return 1; } catch [|{ recover(); } close();|] }',
    'try { while (true); } finally [|{ close(); }|]',
    'class Admin extends User { [|level = 9; name;|] static count; declare id; constructor() { return other; } }',
    "throw error; [|export { start } from './start';|]",
  ],
});
