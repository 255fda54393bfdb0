import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/explicit-module-boundary-types/index.ts';

const allowing = (name, code, value = true) => ({ code, options: [{ [name]: value }] });

new RuleTester().run(rule, {
  valid: [
    'function local(id) {} export function open(id: number, mode = 1): void { const inner = (row) => row; }',
    'export class Box { private open(id) {} #shut(id) {} constructor() {} self = Box; }',
    'export const open: Open = (id) => (mode) => mode, pair = () => [1, 2] as const;',
    'export abstract class Box { abstract set size(value: number); }',
    'function open(id) {} export { open } from "./files";',
    allowing('allowArgumentsExplicitlyTypedAsAny', 'export function open(id: any): void {}'),
    allowing('allowedNames', 'export function open(id) {} export class Box { "open"(id) {} }', ['open']),
    allowing('allowOverloadFunctions', 'export function open(id: 1): void; export function open(id) {}'),
    allowing('allowOverloadFunctions', 'export class Box { open(id: 1): void; open(id) {} }'),
  ],
  invalid: [
    {
      code: 'export [|function open|]([|id|], [|mode: any|]) {}',
      messageId: ['missingReturnType', 'missingParameterType', 'anyParameter'],
    },
    'let open; open = () [|=>|] {}; const all = [{ open }]; export default all;',
    'class Box { constructor(private [|id|]) {} [|protected open|]() {} } export = Box;',
    'export abstract class Box { abstract open[|();|] }',
    'export const open = (id: number) => ([|mode|]) [|=>|] mode;',
    allowing('allowHigherOrderFunctions', 'export const open = () [|=>|] (): void => {};', false),
    allowing('allowTypedFunctionExpressions', 'export const open: Open = () [|=>|] {};', false),
    allowing('allowDirectConstAssertionInArrowFunctions', 'export const pair = () [|=>|] [1] as const;', false),
    allowing('allowOverloadFunctions', 'export class Box { open(): void; [|shut|]() {} }'),
  ],
});
