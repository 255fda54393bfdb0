// Values that a program can have although a quick look at their type says otherwise.
import { RuleTester } from 'tslint-ng/testing';
import noUnnecessaryCondition from '../../rules/conditions/no-unnecessary-condition/index.ts';
import noUnsafeEnumComparison from '../../rules/enums/no-unsafe-enum-comparison.ts';
import noUselessDefaultAssignment from '../../rules/functions/no-useless-default-assignment/index.ts';

const compilerOptions = { noUncheckedIndexedAccess: true };
const stops = 'declare function each(visit: () => void): void;';

new RuleTester().run(noUnnecessaryCondition, {
  valid: [
    { code: 'declare const byDay: Record<string, string[]>, day: string; byDay[day] ??= [];', compilerOptions },
    { code: 'declare const byDay: Record<string, string[]>; byDay.monday ||= [];', compilerOptions },
    { code: 'declare const grid: number[][]; grid[3] &&= [];', compilerOptions },
    'declare const box: { get lid(): object | undefined; set lid(to: object) }; box.lid ??= {};',
    `${stops} let stopped = false; each(() => { stopped = true; }); if (!stopped) each(() => {});`,
    `${stops} let last: Date | null = null; each(() => { last = new Date(); }); last?.getDay(); last ?? 1; last === null;`,
    `${stops} let stopped = false; const stop = () => { stopped = true; }; while (!stopped) each(stop);`,
    'class Job { done = false; end() { this.done = true; } async run() { this.done = false; await 0; if (this.done) return; } }',
    'function show(given: unknown) { if (given != null && given) return 1; }',
    'function show<T>(given: NonNullable<T>) { if (given) return 1; }',
    'declare const sized: { length: number }, letters: Iterable<string>; if (sized) {} if (letters) {}',
  ],
  invalid: [
    { code: 'declare const box: { lid: object }; [|box.lid|] ??= {};', compilerOptions },
    { code: `${stops} let stopped = false; each(() => {}); if ([|stopped|]) stopped = true;` },
    { code: `${stops} let stopped = false; if ([|stopped|]) {} each(() => { stopped = true; });` },
    { code: `${stops} let last = new Date(); each(() => { last = new Date(); }); if ([|last|]) {}` },
    { code: 'declare const some: object, few: { size?: 1 }; if ([|some|]) {} if ([|few|]) {}' },
  ],
});

new RuleTester().run(noUselessDefaultAssignment, {
  valid: [
    'const grow = ((size = 2) => size) satisfies (size: number) => number;',
    'const tools = { grow(size = 2) {} } as const satisfies Record<string, (size: number) => void>;',
    'declare const limits: { most: number } | Record<string, number>; const { most = 9 } = limits;',
  ],
  invalid: [
    {
      code: 'declare const limits: { most: 1 } | { most: 2 }; const { most = [|9|] } = limits;',
      suggestions: ['declare const limits: { most: 1 } | { most: 2 }; const { most } = limits;'],
    },
  ],
});

const enums = 'enum Size { Small = 1 } enum Unit { Inch = "in" } enum Other { Mile = "mi" }';

new RuleTester().run(noUnsafeEnumComparison, {
  valid: [
    `${enums} declare const size: Size | (number & { unit: "px" }); size === 40;`,
    `${enums} declare const unit: Unit | \`x-\${string}\`; unit === "x-foot";`,
  ],
  invalid: [
    { code: `${enums} declare const size: Size | (string & { unit: "px" }); [|size === 40|];` },
    { code: `${enums} declare const unit: Unit | (string & { brand: 1 }); [|unit === Other.Mile|];` },
  ],
});
