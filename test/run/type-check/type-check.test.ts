import { spawnSync } from 'node:child_process';
import { checkerExecutable } from '../../../src/compiler/protocol/executable.ts';
import { project, tsconfig } from '../../support/project.ts';

const NO_RULES = { 'tslint-ng.config.json': {} };
const WRONG = 'export const a: string = 1;';

test('the errors are those of tsc, also in files that are not linted, and no comment hides them', () => {
  const { root, check } = project({
    'tslint-ng.config.json': { ignores: ['src/generated.ts'] },
    'tsconfig.json': tsconfig({ allowJs: true, allowImportingTsExtensions: true }, { include: ['src'] }),
    'src/a.ts': `\uFEFF/* tslint-ng-disable */\n/* 😀 */ ${WRONG}\nconst b: { c: string } = {} as { c: number };`,
    'src/expected.ts': `// @ts-expect-error\n${WRONG}`,
    'src/generated.ts': WRONG,
    'src/plain.js': 'export const a = (1).b;',
    'src/checked.js': '// @ts-check\nexport const a = (1).b;',
    'tool.ts': WRONG,
  });
  const { status, report, files, stderr } = check(['--type-check', '--quiet']);
  const ours = report.flatMap(({ messages }, index) =>
    messages.map((each) => `${files[index]}(${each.line},${each.column}): error ${each.ruleId}: ${each.message}\n`),
  );
  expect(ours).toHaveLength(4);
  expect(ours.join('')).toBe(spawnSync(checkerExecutable(), ['--noEmit'], { cwd: root }).stdout.toString());
  expect(status).toBe(1);
  expect(stderr).toMatch(/^tslint-ng: No tsconfig includes tool\.ts\.[^\n]*\n$/);
});

test('each kind of project', () => {
  const old = { target: 'es5', moduleResolution: 'node', baseUrl: '.', outDir: 'out', strict: false };
  const { check } = project({
    ...NO_RULES,
    'bare/a.ts': WRONG,
    'bare/b.js': 'let a; let a;',
    'declares/tsconfig.json': tsconfig({ composite: true }),
    'declares/a.ts': 'export const A = class { private b = 1 };',
    'global/tsconfig.json': tsconfig({ lib: ['es5'] }),
    'global/a.ts': 'export async function* f() {}',
    'old/package.json': { devDependencies: { typescript: '^5.4.0' } },
    'old/tsconfig.json': tsconfig(old),
    'old/src/a.ts':
      'import * as f from "f"; import { b } from "src/b"; import "../../shared/s"; f();\nconst a: string = b;',
    'old/src/b.ts': 'export const b = 1;',
    'old/src/script.ts':
      'var package; module M {} declare module "f" { function f(): void; namespace f {} export = f; }',
    'options/tsconfig.json':
      '{\n// A typo.\n"compilerOptions": { "lib": ["es5"],\n"strct": true,\n"types": ["gone"] } }',
    'options/a.ts': '',
    'refers/tsconfig.json': tsconfig({}, { references: [{ path: '../declares' }] }),
    'refers/a.ts': 'import { A } from "../declares/a"; const a: string = A;',
    'shared/s.ts': 'export {};',
    'syntax/tsconfig.json': tsconfig(),
    'syntax/a.ts': 'let a = ;\nlet b = ;\nunknown;',
    'unchecked/tsconfig.json': tsconfig({ noCheck: true }),
    'unchecked/a.ts': WRONG,
  });
  expect(check(['--type-check', '--no-cache']).problems).toEqual([
    'bare/a.ts:1 TS2322',
    'declares/a.ts:1 TS4094',
    'global/tsconfig.json:1 TS2318',
    'old/src/a.ts:2 TS2322',
    'options/tsconfig.json:1 TS2688',
    'options/tsconfig.json:4 TS5025',
    'refers/a.ts:1 TS2322',
    'syntax/a.ts:1 null',
    'syntax/a.ts:2 TS1109',
  ]);
});

test('the cache serves an unchanged project, and is never stale', () => {
  const { check, write } = project({
    'tslint-ng.config.json': { rules: { 'await-thenable': 'error' } },
    'tsconfig.json': tsconfig(),
    'node_modules/p/index.d.ts': 'export const p: number;',
    'a.ts':
      'import { p } from "p";\nimport { b } from "./b";\nexport const a: number = p;\nexport const c: number = b;',
  });
  const problems = (args = [], options = {}) => check(['--type-check', ...args], options).problems;
  expect(problems()).toEqual(['a.ts:2 TS2307']);
  write({ 'b.ts': 'export const b = "";' });
  expect(problems(['b.ts'])).toEqual(['a.ts:4 TS2322']);
  // The checker refuses to start with this.
  expect(problems(['b.ts'], { env: { GOMEMLIMIT: 'none' } })).toEqual(['a.ts:4 TS2322']);
  expect(problems(['--stdin-filename', 'b.ts'], { input: 'export const b = 1;' })).toEqual([]);
  write({ 'node_modules/p/index.d.ts': 'export const p: string;' });
  expect(check().problems).toEqual([]);
  expect(problems()).toEqual(['a.ts:3 TS2322', 'a.ts:4 TS2322']);
});

test('after --fix, the errors are those of the fixed text', () => {
  const { check } = project({
    'tslint-ng.config.json': { rules: { 'prefer-const': 'error' } },
    'tsconfig.json': tsconfig(),
    'a.ts': 'let b = "x"; const a: string = 1; export const c = { b };\nlet d = "x"; const e: "x" = d;',
  });
  const { problems, report } = check(['--type-check', '--fix']);
  expect(problems).toEqual(['a.ts:1 TS2322']);
  expect(report[0].messages[0].column).toBe(22);
});

test('a project that cannot be checked fails the run', () => {
  const { check, write } = project({ ...NO_RULES, 'tsconfig.json': tsconfig(), 'a.ts': '' });
  const stderr = expect.stringContaining('tsconfig.json could not be type-checked');
  expect(check(['--type-check'], { env: { GOMEMLIMIT: 'none' } })).toMatchObject({ status: 2, stderr });
  write({ 'tsconfig.json': '{' });
  expect(check(['--type-check'])).toMatchObject({ status: 2, stderr: expect.stringContaining('not valid JSON') });
});
