import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-useless-default-assignment/index.ts';

const useless = (code) => ({ code, suggestions: [code.replace(/ = \[\|.*\|\]/u, '')] });
const each = 'declare function each(visit: (row: string, index?: number, ...rest: number[]) => void): void;';

new RuleTester().run(rule, {
  valid: [
    'function open(mode = "r") {} const shut = (force = false) => force; class Box { fill(size = 1) {} }',
    'function open({ mode = "r", user = 1, done = 1 }: { mode?: string; user: unknown; done: void }) {}',
    'function open<Mode>({ mode = "r" }: { mode: Mode }) {}',
    'function open({ mode = "r" } = { mode: "w" }) {}',
    'declare const all: Record<string, number>, list: number[]; const { size = 1 } = all, [first = 0] = list;',
    'function move([x, y = 0, z = 0]: [number, number?, ...number[]]) {}',
    'const { size = 1 } = Math.random() ? { size: 2 } : {};',
    `${each} each((row, index = 0, extra = 0) => {});`,
    'declare function wrap<Fn>(fn: Fn): Fn; wrap((mode = "r") => mode);',
    {
      code: 'function open(mode = "r") {}',
      compilerOptions: { strictNullChecks: false },
      options: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: true }],
    },
    'declare const key: string, sizes: { a: 1 }; const { [key]: size = 1 } = sizes;',
    'declare const given: { size?: number }; const { size = 1 } = Math.random() ? { size: 2 } : given;',
    'declare const rows: [number?][]; for (const [first = 0] of rows); let last; [last = 0] = rows[0];',
  ],
  invalid: [
    { ...useless('function open({ mode = [|"r"|] }: { mode: string | null }) {}'), messageId: 'neverUsed' },
    useless('class Box { fill({ rows: [{ id = [|0|] }] }: { rows: { id: number }[] }) {} }'),
    useless('function move([, y = [|0|]]: [number, number]) {}'),
    useless('const { size = [|1|] } = Math.random() ? { size: 2 } : { size: 3 };'),
    useless(`${each} each(function (this: void, row = [|""|]) {});`),
    {
      ...useless('function open(mode: string | undefined = [|undefined|], path: string) {}'),
      messageId: 'isUndefined',
    },
    {
      code: 'function open(mode: string | undefined = [|undefined|]) {}',
      messageId: 'preferOptional',
      suggestions: ['function open(mode?: string | undefined) {}'],
    },
    { code: '[||]let size;', compilerOptions: { strictNullChecks: false }, messageId: 'needsStrictNullChecks' },
    useless("function open({ ['mode']: how = [|'r'|] }: { mode: string }) {}"),
    useless("function open({ [`mode`]: how = [|'r'|] }: { mode: string }) {}"),
  ],
});
