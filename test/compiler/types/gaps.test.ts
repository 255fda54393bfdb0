// Wherever types are lost, the run says so, and all else keeps its types.
import fs from 'node:fs';
import { withoutEarlyNumbers } from '../../../src/compiler/protocol/early-numbers.ts';
import { vueProject } from '../../languages/vue/support.ts';
import { projectWith } from '../../support/fixing.ts';
import { tsconfig } from '../../support/project.ts';

const RULES = ['no-floating-promises', 'no-unsafe-call', 'no-unsafe-member-access'];
const repeat = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');
const FLOATS = 'export function floats(save: () => Promise<void>) { save(); }\n';
const BRANCHES = repeat(1100, (n) => `if (o.kind === ${n}) found = ${n};`);
const large = (returnType) =>
  `export function large(o: { kind: number })${returnType} { let found = 0;\n${BRANCHES}return found; }\n`;

describe("past the checker's limit on branches", () => {
  test('the rest of a function is passed over, and nothing else', () => {
    const { check } = projectWith([...RULES, 'no-debugger'], {
      'a.ts':
        FLOATS +
        large(': number').replace('return', '// eslint-disable-next-line no-unsafe-call\ndebugger; return') +
        FLOATS.replace('floats', 'later'),
      'cases.ts': `export function wide(o: { kind: number }, save: () => Promise<void>) { switch (o.kind) {\n${repeat(1100, (n) => `case ${n}: if (o.kind) return; break;`)}} save(); }\n`,
      'z.ts': FLOATS,
    });
    const { problems, stderr } = check(['--threads', '1']);
    expect(problems).toEqual([
      'a.ts:1 no-floating-promises',
      'a.ts:1104 no-debugger',
      'a.ts:1105 no-floating-promises',
      'cases.ts:1102 no-floating-promises',
      'z.ts:1 no-floating-promises',
    ]);
    expect(stderr).toMatch(
      /^tslint-ng: a\.ts: Rules that need types passed over lines 1\d\d to 1104, .*control flow.*\n$/,
    );
  });

  test('a file that needs the type of such a function spoils no other', () => {
    const { check } = projectWith(RULES, {
      'generated.ts': large(''),
      'user.ts': `import { large } from './generated';\nexport const text = (o: { kind: number }) => large(o).toFixed();\n// ${'.'.repeat(99)}`,
      'z.ts': FLOATS,
    });
    const { problems, stderr } = check(['--threads', '1', 'user.ts', 'z.ts']);
    expect(problems).toEqual(['z.ts:1 no-floating-promises']);
    expect(stderr).toMatch(/^tslint-ng: user\.ts: Rules that need types did not run, .*control flow.*\n$/);
  });

  test('so is the rest of a template', () => {
    const script = '<script setup lang="ts">\nconst o = { kind: 1, text: "" };\nPromise.resolve();\n</script>\n';
    const template = `<template>\n${repeat(1100, (n) => `<p v-if="o.kind === ${n}">{{ o.text.trim() }}</p>`)}</template>\n`;
    const rules = Object.fromEntries(RULES.map((rule) => [rule, 'error']));
    const { problems, stderr } = vueProject({
      'tslint-ng.config.json': { rules },
      'A.vue': script + template,
      'z.ts': FLOATS,
    }).check();
    expect(problems).toEqual(['A.vue:3 no-floating-promises', 'z.ts:1 no-floating-promises']);
    expect(stderr).toMatch(
      /^tslint-ng: A\.vue: Rules that need types passed over lines \d+ to 1105, .*control flow.*\n$/,
    );
  });
});

test('each way in which an import loses its types has a notice', () => {
  const uses = (specifier) => `import { save } from '${specifier}';\nsave().then();\n`;
  const { check } = projectWith(
    RULES,
    {
      'node_modules/named/index.d.ts': "export { save } from 'gone-1';",
      'node_modules/starred/index.d.ts': "import './effect.css'; export * from './inner';",
      'node_modules/starred/inner.d.ts': "export * from 'gone-2';",
      'node_modules/returned/index.d.ts': "import { Job } from 'gone-3'; export declare function save(): Job;",
      'node_modules/sound/index.d.ts': 'export declare function load(): void;',
      'node_modules/partly/index.d.ts':
        "export { other } from 'gone-4'; export declare function save(): PromiseLike<void>;",
      'broken.ts': 'export {};\nconst = = ((( /* \nexport function save() {}',
      ...Object.fromEntries(
        ['named', 'starred', 'returned', 'sound', 'partly'].map((name) => [`src/${name}.ts`, uses(name)]),
      ),
      'src/unparsed.ts': uses('../broken'),
      'src/inner.ts':
        "export const a = await import('absent-1');\nexport type B = import('absent-2').B;\nawait import('for-effect');\nexport default import(`absent-3`);",
      'src/required.cjs': "exports.a = require('absent-4');\nrequire('for-effect');",
    },
    { module: 'preserve', allowJs: true },
  );
  expect(check(['src']).stderr.trimEnd().split('\n')).toEqual(
    [
      /named\.ts: The import "named" has no types .* named\/index\.d\.ts, whose import "gone-1" was not found/,
      /returned\.ts: .* "gone-3" was not found/,
      /sound\.ts: .* It does not export `save`/,
      /starred\.ts: .* starred\/inner\.d\.ts, whose import "gone-2"/,
      /unparsed\.ts: .* broken\.ts, which does not parse/,
      ...[1, 2, 3, 4].map((n) => new RegExp(`The import "absent-${n}" in .* has no types`)),
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('a file may start with a number that is longer when written out', () => {
  const starts = ['1e999;', '1e9.toFixed();', '.5;', 'let a=1e20;', '0xffffffffffffff;'];
  const files = Object.fromEntries(starts.map((start, n) => [`${n}.ts`, `${start}\nPromise.resolve();\n`]));
  const { check } = projectWith([...RULES, 'no-unnecessary-condition', 'no-loss-of-precision'], {
    ...files,
    'exact.ts': 'const b=1e20;\nexport const isSame = b === Number(1) && b !== 1e20;\n',
    'module.ts': '1e999;\nexport {};\n',
    'nameless.ts': '1e999',
  });
  const { problems, stderr, status } = check();
  expect(problems.filter((each) => each.endsWith('promises'))).toEqual(
    starts.map((_, n) => `${n}.ts:2 no-floating-promises`),
  );
  expect(problems).toEqual(
    expect.arrayContaining(['nameless.ts:1 no-loss-of-precision', 'exact.ts:2 no-unnecessary-condition']),
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^tslint-ng: nameless\.ts: Rules that need types did not run.*\n$/),
  ]);
  for (const text of ['1;', 'const a = 1e3;', 'a1e99;', '1n;']) expect(withoutEarlyNumbers(text)).toBe(text);
});

test('a fix in such a file is verified like any other', () => {
  const { check, read } = projectWith(['prefer-const'], { 'a.ts': 'let a=1e20;\nexport { a };\n' });
  expect([check(['--fix']).status, read('a.ts')]).toEqual([0, 'const a=1e20;\nexport { a };\n']);
});

test('a referenced package keeps its types where the project is named through a link', () => {
  const library = tsconfig({ composite: true, rootDir: 'src', outDir: 'dist' });
  const { check, at } = projectWith(RULES, {
    'Real/lib/package.json': { types: 'dist/index.d.ts' },
    'Real/lib/tsconfig.json': library,
    'Real/lib/src/index.ts': 'export async function save() {}\n',
    'Real/app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
    'Real/app/a.ts': "import { save } from 'lib';\nsave();\n",
    'Real/node_modules/.keep': '',
  });
  fs.symlinkSync(at('Real/lib'), at('Real/node_modules/lib'), 'junction');
  fs.symlinkSync(at('Real'), at('link'), 'junction');
  expect(check(['link/app'])).toMatchObject({ problems: ['link/app/a.ts:2 no-floating-promises'], stderr: '' });
});
