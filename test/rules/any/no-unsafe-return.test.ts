import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-unsafe-return.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    'function read(): any { return loose; }',
    'function read(): unknown { return loose; }',
    'function read(): unknown[] { return looseList; }',
    'function read(): any[] { return looseList; }',
    'async function read(): Promise<unknown> { return loose; }',
    'function read() { return loosePromise; }',
    'function read() { return looseSet; }',
    '[1].filter(() => loose);',
    'const read: () => Promise<unknown> = async () => loosePromise;',
    'function index(): Map<string, number> { return new Map(); }',
  ],
  invalid: [
    { code: 'function read() { [|return loose;|] } const list = () => [|looseList|];', messageId: 'any' },
    { code: 'function read(): string { [|return loose;|] }' },
    { code: 'function read(): Promise<unknown> { [|return loose;|] }' },
    { code: 'async function read() { [|return loosePromise;|] }', message: '`Promise<any>`' },
    { code: 'interface Task extends Promise<any> {} declare const task: Task; const run = async () => [|task|];' },
    { code: 'const read: () => string = (): any => [|loose|];' },
    {
      code: 'function names(): Set<string> { [|return looseSet;|] } const tags: () => Set<string> = () => [|looseSet|];',
      messageId: 'typeArgument',
    },
  ],
});
