import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/unified-signatures.ts';

new RuleTester().run(rule, {
  valid: [
    'interface Pen { draw(x: 1): 1; draw(x: 2): 2 }',
    'interface Pen { move(): void; move(x: number, y: number): void }',
    'interface Pen { trace(...xs: 1[]): void; trace(...xs: 2[]): void }',
    'interface Pen { use<T extends Ink>(x: T): void; use<T extends Nib>(x: T[]): void }',
    'interface List<T> { drop(item: T): void; drop(index: number): void }',
    'interface Pen { lift(this: Pen): void; lift(height: number): void }',
    'interface Pen { lift(this: void): void; lift(this: void, height: number): void }',
    {
      code: 'interface Pen { ink(name: string): void; ink(rgb: number): void }',
      options: [{ ignoreDifferentlyNamedParameters: true }],
    },
    {
      code: 'class Pen { /** @deprecated */ ink(x: 1): void; ink(x: 2): void; ink() {} }',
      options: [{ ignoreOverloadsWithDifferentJSDoc: true }],
    },
  ],
  invalid: [
    {
      code: 'export function ink(name: string): void;\nexport function ink([|rgb: number|]): void;',
      messageId: 'useUnion',
      message: 'line 1',
    },
    {
      code: 'class Pen { constructor([|size: number|]);\nconstructor(); }',
      messageId: 'useOptional',
      message: 'line 2',
    },
    { code: 'type Trace = { (): void; ([|...xs: number[]|]): void };', messageId: 'useRest' },
    { code: 'interface Pen { lift(by: 1): void; [|lift(to: 1): void;|] }', messageId: 'identical' },
  ],
});
