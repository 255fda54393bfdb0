import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-unnecessary-qualifier.ts';

const inUnits = (code) => `namespace Units { export let base = 10; export type Length = number; ${code} }`;

new RuleTester().run(rule, {
  valid: [
    `${inUnits('')} namespace Other { const base = Units.base; }`,
    inUnits('function scale(base: number) { return base * Units.base; }'),
    inUnits('function pad<Length>(by: Units.Length) {}'),
    inUnits("Units['base']; Units.missing; this.base; namespace A.B {}"),
    'enum Level { Low } namespace Level { export const first = Level.Low; }',
  ],
  invalid: [
    {
      code: inUnits('let size: [|Units|].Length = [|Units|].base.valueOf();'),
      output: inUnits('let size: Length = base.valueOf();'),
    },
    { code: inUnits('([|Units|]).base++;'), output: inUnits('base++;') },
    { code: 'namespace A.B { export const c = 1; [|A.B|].c; }', output: 'namespace A.B { export const c = 1; c; }' },
    { code: 'enum Level { Low, Default = [|Level|].Low }', output: 'enum Level { Low, Default = Low }' },
    {
      code: inUnits('export function reset() {} [|Units|].reset();'),
      suggestions: [inUnits('export function reset() {} reset();')],
    },
  ],
});
