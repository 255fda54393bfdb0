// Generates whole small programs, full of what makes a fix go wrong: types that lie, and edits that reach further.
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { anyOf, fill, type Code } from './generated-code.ts';
import type { Program } from './run-program.ts';

export interface GeneratedProgram extends Program {
  head: string;
  scenes: string[];
}

/** Ways from an expression to a variable `v`, with what uses it. */
const CARRIERS = [
  ...['const v = $; $', 'let v = $; $', 'const w = $, v = w; $', 'const [v] = [$]; $', 'const { v } = { v: $ }; $'],
  ...['const box = { in: $ }; const v = box.in; $', 'const get = () => $; const v = get(); $'],
  ...['const v = await Promise.resolve($); $', 'for (const v of [$]) { $ }', '[$].forEach((v) => { $ });'],
  'class Box { in = $; } const v = new Box().in; $',
];

const STRING_USES = [
  ...[
    '/^#/.test(v)',
    '/d$$/.test(v)',
    '/def/.test(v)',
    'v.match(/n/)',
    '`${v}`',
    'v[0] === "#"',
    'v.indexOf("#") === 0',
  ],
  ...['v.indexOf("#") !== -1', '"undefined".slice(0, v.length) === v', '[, "a"].indexOf(v) >= 0'],
];
const BOOLEAN_USES = ['v === true', 'v === false', 'v !== false', 'v === true ? 1 : 2', '!(v !== true)'];
const OBJECT_USES = ['v && v.next', 'v !== null && v.next', 'v !== undefined && v.next !== undefined', '!v || !v.next'];

const VALUES = `
  const words = ['#a'], names: Record<string, string> = { a: '#a' }, flags: Record<string, boolean> = { a: false };
  const rows = [{ name: '#a', on: true }], nodes: { next?: number }[] = [{ next: 1 }], parsed = JSON.parse('[0, 1, null]');
`;

function typedValues(extra: string[]): Code {
  const origins = (list, record, field, type) => [
    ...[`${list}[0]`, `${list}[9]`, `${list}.at(9)!`, `(${list}[9] ?? ${list}[0])`, `${record}.a`, `${record}.z`],
    ...[
      `rows[0].${field}`,
      `rows[0].${field}`,
      `rows[9]?.${field}`,
      `(parsed[1] as ${type})`,
      ...extra.map((form) => form.replace('T', type)),
    ],
  ];
  const scenes = (from, uses) => fill(CARRIERS, anyOf(...from), fill(['log($);'], anyOf(...uses)));
  return fc.oneof(
    { weight: 3, arbitrary: scenes(origins('words', 'names', 'name', 'string'), STRING_USES) },
    { weight: 2, arbitrary: scenes(origins('[false]', 'flags', 'on', 'boolean'), BOOLEAN_USES) },
    scenes(
      ['nodes[0]', 'nodes[9]', 'nodes.at(0)', 'nodes.at(9)', '(parsed[0] as (typeof nodes)[0] | undefined)'],
      OBJECT_USES,
    ),
  );
}

/** In unchecked JavaScript a default value makes a type, and the caller passes something else. */
const guessedValues = fc.oneof(
  ...[
    ["''", STRING_USES],
    ['false', BOOLEAN_USES],
    ['{ next: 1 }', OBJECT_USES],
  ].map(([initial, uses]) =>
    fill(
      [
        `const use = (v = ${initial}) => $; return use.call(null, $);`,
        `let v = ${initial}; const use = () => $; v = $; return use();`,
      ],
      anyOf(...uses),
      anyOf('0', '1', 'null', '"#a"', '["#"]', 'true'),
    ),
  ),
);

const voidResults = fill(
  [
    'function job() { log(1); } $',
    'const job: () => void = async () => { await 0; log(1); }; $',
    'const job = ((): (() => void) => () => log(1))(); $',
  ],
  anyOf(
    'return (() => job())();',
    'await (async () => { return job(); })(); log(2);',
    'return [1].map(() => job());',
    'void job();',
  ),
);

const constructors = fill(
  ['const kit = { dot: function (x) { $ } }; $'],
  anyOf('this.x = x;', 'log(x);'),
  anyOf(
    ...['return new kit.dot(1).x;', 'class Spot extends kit.dot {} return new Spot(1).x;', 'return kit.dot.prototype;'],
    ...[
      'const { dot } = kit; return new dot(1).x;',
      'return Reflect.construct(kit["dot"], [1]).x;',
      'return kit.dot(1);',
    ],
  ),
);

const iterators = fill(
  [
    'function* lock() { try { yield 1; } finally { log("closed"); } } async function work() { await 0; return log("work"); } $',
  ],
  fill(
    [
      'for (const _ of lock()) { return $; }',
      'for await (const _ of lock()) if (_) return $;',
      'try { return $; } finally { log(2); }',
      'return $;',
    ],
    anyOf('await work()', 'work()'),
  ),
);

const objectsAtStart = fill(
  ['return (async () => await $)();', 'void $;', 'return (() => { return $; })();', 'return (() => <unknown>$)();'],
  anyOf('{ a: log(1) }', '/* why */ { a: log(1) }', '// why\n{ a: log(1), b: 2 }', '{ a: log(1) }.a'),
);

const decorated = fill(
  ['const mark = (..._: any[]) => {}; class Entity { $ }'],
  fill(
    ['@mark $', '$'],
    anyOf(
      ...[
        'ids: Set<number> = new Set();',
        'ids = new Set<number>();',
        'size: number = 1;',
        'size: Number = 1;',
        'list: Array<1> = [];',
      ],
      ...[
        'find(id?: string | undefined) {}',
        'load() { return Promise.resolve(1); }',
        'run?: { (): void };',
        'grow(by: number = 1) {}',
      ],
    ),
  ),
);

/** Something for each fixable rule that the scenes above do not reach. */
const EVERYDAY_TYPESCRIPT = [
  'const a: Array<any> = new Array(1, 2), b: number = 1; return [a, b, <number>b, (b as 1 | undefined as number), 1 as 1];',
  'const a = [1].at(0); return [a as number, a!!, a!?.toFixed(), words!.length, [1].reduce((all) => all, [] as number[])];',
  'class A { public a = 1; private b = {}; self(): A { return this; } get() { return this.b; } } return new A().self().get();',
  'type A = { a(): 1 }; type B = { [key: string]: 1 | 1 }; interface C { (): String } type D<T = 1> = T; const d: D<1> = 1; return d;',
  'enum Size { S = 1, M = Size.S + 1 } const set: Set<1> = new Set(); return [Size.M, set];',
  'const later = () => Promise.resolve(1); return later();',
];

const EVERYDAY_JAVASCRIPT = [
  '"use strict"; let b = 1, a = undefined; let c; a = a || 2; b = b + 1; var z = 1, y = 2; return [a, b, c, y, z]; // the end',
  'const a = { n: 1 }; return [Object.assign({}, a), Object.assign({}, a, { m: a.n++ }), {}.hasOwnProperty.call(a, "n")];',
  'const power = 0; return [Math.pow(-2, 2), (power ? Math.pow : Math.max)(2, 3), parseInt("11", 2), /=a/.test("=a")];',
  'rows: for (const n of [1, 2]) { log(n); break rows; } return [function () { return 1; }.bind(null)()];',
  'var a = 1; let b = { a: a, ["c"]: 2 }; const { c: c } = b; const d = b["a"]; return [c, d];',
  'const box = { size: 1 }; const size = box.size; return [!!size, 1 === size, typeof size == "number", size ? true : false];',
  'const n = 2; if (!!n) log("n is " + n); if (n > 2) { return 1; } else { if (n) { log(`${"a"}b`); } } return;',
  'unused: for (const n of [1]) log(/a  b/.test("a  b"));\n// tslint:enable\nreturn [1].map(function (n) { return n; });',
];

const MODULES = {
  'shapes.ts': 'log("shapes"); export interface Shape {} export const sides = 3; export default 1;',
  'colours.ts': 'log("colours"); export type Hue = 1; export const red = 1, blue = 2, green = 3;',
  'sizes.ts': 'log("sizes"); export type Size = 1; export type Gap = 2;',
};

const IMPORTS = [
  ...[
    'import { red } from "./colours";',
    'import { Hue, blue, green } from "./colours";',
    'import one, {} from "./shapes";',
  ],
  ...[
    'import { sides, type Shape } from "./shapes";',
    'import { type Size } from "./sizes";',
    'import type { Gap } from "./sizes";',
  ],
  ...['export { Size as Measure, Gap as Space } from "./sizes";', 'export {};', 'log("between");'],
];

const moduleHead = fc.shuffledSubarray(IMPORTS, { minLength: IMPORTS.length }).map(
  (lines) => `${lines.join('\n')}
    log([red, blue, green, one, sides] as (Hue | Shape | Size | Gap)[]);
    type Local = 1;
    export { Local };
    module Legacy { export const a = 1; }`,
);

/** Gives what React would render: a fragment is its children, and pieces of text are joined. */
const REACT = `
  const React = {
    Fragment: 'fragment',
    createElement(tag: any, props: any, ...children: any[]) {
      const text = children.flat().join('');
      return tag === 'fragment' ? text : \`<\${tag} \${JSON.stringify(props)}>\${text}</>\`;
    },
  };
`;

const markup = fill(
  ['return <p $>$</p>;'],
  anyOf('', 'hidden={true}', 'title={"a  b"}', 'title={"&amp;"}'),
  fill(
    ['$', '$\n$', 'a $ b', '<>$</>', '<React.Fragment>\n$\n</React.Fragment>'],
    anyOf('', '{"x"}', '{" x"}', 'y', '{1}', '<b></b>', '<b> </b>', '{<i />}', '{"&lt;"}'),
  ),
);

/** No `package.json` above it makes it a module. */
const SCRIPT = path.join(path.parse(os.tmpdir()).root, 'no-such-folder', 'page.js');

export function generatePrograms(seed: number): Record<string, GeneratedProgram> {
  const sample = (code: Code, count: number) => [...new Set(fc.sample(code, { numRuns: count, seed }))];
  const typed = (compilerOptions, head, scenes) => ({ filename: 'main.ts', compilerOptions, head, scenes });
  return {
    'strict TypeScript': typed({}, VALUES, [
      ...sample(typedValues([]), 70),
      ...[voidResults, iterators, objectsAtStart].flatMap((code) => sample(code, 14)),
      ...EVERYDAY_TYPESCRIPT,
    ]),
    'TypeScript without strictNullChecks': typed(
      { strictNullChecks: false },
      VALUES,
      sample(typedValues(['((): T => null)()']), 25),
    ),
    'decorator metadata': typed(
      { experimentalDecorators: true, emitDecoratorMetadata: true },
      '',
      sample(decorated, 40),
    ),
    'unchecked JavaScript': {
      ...typed({}, 'export {};', [
        ...sample(guessedValues, 35),
        ...sample(constructors, 20).map((scene, index) => scene.replaceAll('dot', `dot${index}`)),
        ...EVERYDAY_JAVASCRIPT,
      ]),
      filename: 'main.js',
    },
    'a classic script': {
      ...typed({}, 'let visits = 0; var skin = "dark"; { var nested = 1; let own = 1; }', [
        'var local = 1; return local;',
      ]),
      filename: SCRIPT,
      nextScript: 'scene("next", () => [++visits, globalThis.skin, globalThis.nested]);',
    },
    modules: { ...typed({ isolatedModules: true }, sample(moduleHead, 1)[0], []), files: MODULES },
    'modules in another order': {
      ...typed({ isolatedModules: true }, sample(moduleHead, 2).at(-1), []),
      files: MODULES,
    },
    'imports out of order': {
      ...typed({}, 'import { red } from "./colours";\nimport type { Unit } from "units";\nlog(red as Unit);', []),
      files: MODULES,
    },
    'a path with a detour': {
      ...typed({}, 'import { red } from "./parts/../colours";\nlog(red);', []),
      files: MODULES,
    },
    JSX: { ...typed({}, REACT, sample(markup, 40)), filename: 'main.tsx' },
  };
}

export function textOf({ head, scenes }: GeneratedProgram): string {
  return [head, ...scenes.map((body, index) => `scene(${index}, async () => { ${body}\n});`)].join('\n');
}
