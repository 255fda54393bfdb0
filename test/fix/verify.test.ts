import fs from 'node:fs';
import { projectWith, reasonsIn } from '../support/fixing.ts';
import { tsconfig } from '../support/project.ts';

const RULES = ['consistent-type-definitions', 'prefer-const'];
/** Only an alias has an implicit index signature, so as an interface this would not fit a `Record`. */
const ALIAS = 'export type Row = { id: number };\n';
const INTERFACE = 'export interface Row { id: number }\n';
const recordOf = (from) =>
  `import type { Row } from '${from}';\nexport const keep = (row: Row): Record<string, unknown> => row;\n`;

test('withholds the fixes that add errors, applies the rest, and changes nothing in a second run', () => {
  const aliases = Array.from({ length: 30 }, (_, index) => `export type T${index} = { id: number };\n`);
  const use = (index) => `export const f${index} = (row: T${index}): Record<string, unknown> => row;\n`;
  const guilty = [0, 7, 8, 29];
  const { check, read } = projectWith(RULES, {
    'many.ts': aliases.join('') + guilty.map(use).join(''),
    'row.ts': `${ALIAS}let one = 1;\nexport { one };\n`,
    'index.ts': "export * from './row';\n",
    'user.ts': recordOf('./index'),
  });
  const first = check(['--fix']);
  expect(first.status).toBe(1);
  expect(first.problems).toEqual(
    [...guilty.map((index) => `many.ts:${index + 1}`), 'row.ts:1'].map((place) => `${place} ${RULES[0]}`),
  );
  expect(reasonsIn(first)[0]).toMatch(/^The fix was withheld: it would add a compiler error\. TS2322: Type 'T0'/);
  expect(reasonsIn(first)[4]).toMatch(/compiler error in user\.ts\. TS2322/);
  expect(first.report.map((file) => file.fixableErrorCount)).toEqual([0, 0, 0, 0]);
  expect(read('many.ts').match(/interface/g)).toHaveLength(26);
  expect(read('row.ts')).toBe(`${ALIAS}const one = 1;\nexport { one };\n`);

  const second = check(['--fix']);
  expect([second.report, second.stderr]).toEqual([first.report, '']);
});

test('old errors block nothing, in the fixed code or beside it, and hide no new one', () => {
  const { check, read } = projectWith(RULES, {
    'a.ts': "let n: number = 'one';\nexport type Old = { id: Missing };\nexport const m: number = 'two' + n;\n",
    'broken.ts': "import { m } from './a';\nexport const s: string = m;\n",
    'row.ts': `${ALIAS}export const wrong: number = 'one';\n`,
    'user.ts': `${recordOf('./row')}export const wrong: Record<string, unknown> = 1;\n`,
  });
  expect(check(['--fix']).problems).toEqual(['row.ts:1 consistent-type-definitions']);
  expect(read('a.ts')).toMatch(/^const n: number = 'one';\nexport interface Old/);
});

test('an import that does not resolve may be split in two', () => {
  const text = "import { A, b } from 'missing';\nexport const c: A = b;\n";
  const { check, read } = projectWith(['consistent-type-imports'], { 'a.ts': text });
  expect(check(['--fix']).problems).toEqual([]);
  expect(read('a.ts')).toContain('import type { A }');
});

test('checks dependents that are not linted, wherever they are', () => {
  const names = ['ignored', 'referenced', 'relative', 'linked', 'named', 'loose', 'free'];
  const { at, check, read } = projectWith(RULES, {
    'tslint-ng.config.json': { rules: { [RULES[0]]: 'error' }, ignores: ['**/generated.ts'] },
    'tsconfig.json': { files: [], references: [{ path: 'lib' }, { path: 'app' }] },
    'lib/package.json': { name: 'lib' },
    'lib/tsconfig.json': tsconfig({ composite: true }, { include: ['src'] }),
    'lib/tsconfig.test.json': tsconfig({}, { include: ['test'] }),
    ...Object.fromEntries(names.map((name) => [`lib/src/${name}.ts`, ALIAS])),
    'lib/src/generated.ts': recordOf('./ignored'),
    'lib/test/a.ts': recordOf('../src/named'),
    'lib/tools/seed.ts': recordOf('../src/loose'),
    'app/tsconfig.json': tsconfig({ composite: true }, { references: [{ path: '../lib' }] }),
    'app/a.ts': recordOf('../lib/src/referenced'),
    'other/tsconfig.json': tsconfig(),
    'other/a.ts': recordOf('../lib/src/relative'),
    'other/b.ts': recordOf('lib/src/linked'),
    'other/node_modules/.keep': '',
    'template/tsconfig.json': '{ <% options %> }',
  });
  fs.symlinkSync(at('lib'), at('other/node_modules/lib'), 'junction');
  const { stderr } = check(['--fix', 'src'], { cwd: 'lib' });
  expect(names.filter((name) => read(`lib/src/${name}.ts`) !== ALIAS)).toEqual(['free']);
  expect(stderr).toMatch(/Fixes were not checked against one project\. .*template.tsconfig\.json/);
});

test('checks a function body with the options of a project that imports its source', () => {
  const text = 'export function first(list: string[]): string {\n  return list[0]!;\n}\n';
  const { check, read } = projectWith(['no-unnecessary-type-assertion'], {
    'lib/tsconfig.json': tsconfig(),
    'lib/first.ts': text,
    'app/tsconfig.json': tsconfig({ noUncheckedIndexedAccess: true }),
    'app/main.ts': "export { first } from '../lib/first';\n",
    'tsconfig.json': { files: [] },
  });
  expect(reasonsIn(check(['--fix', 'lib']))).toEqual([expect.stringContaining('TS2322')]);
  expect(read('lib/first.ts')).toBe(text);
});

test('withholds a fix whose error shows only when declarations are emitted', () => {
  const files = {
    'make.ts': 'type Row = { id: number };\nexport const make = (): Row => ({ id: 1 });\n',
    'user.ts': "import { make } from './make';\nexport const row = make();\n",
  };
  expect(projectWith(RULES, files).check(['--fix']).problems).toEqual([]);
  const emitting = projectWith(RULES, files, { declaration: true });
  expect(reasonsIn(emitting.check(['--fix']))).toEqual([expect.stringMatching(/in user\.ts\. TS4023/)]);
});

test('counts an unused name and an unused @ts-expect-error, and withholds one of two fixes that clash', () => {
  const twice =
    "import type { Id } from './id';\ndeclare const id: number;\nexport const ids = [id as Id, id as Id];\n";
  const expected = `${ALIAS}// @ts-expect-error\nexport const ok = (row: Row): Record<string, unknown> => row;\n`;
  const { check, read } = projectWith(
    { 'no-unnecessary-type-assertion': 'error', 'consistent-type-definitions': ['error', 'type'] },
    { 'id.ts': 'export type Id = number;\n', 'twice.ts': twice, 'expected.ts': expected.replace(ALIAS, INTERFACE) },
    { noUnusedLocals: true },
  );
  expect(reasonsIn(check(['--fix']))).toEqual([expect.stringContaining('TS2578'), expect.stringMatching(/'Id' is/)]);
  expect(read('twice.ts').match(/as Id/g)).toHaveLength(1);
});

test('a fix through a link is checked against those who import the file itself', () => {
  const { at, check, read } = projectWith(RULES, {
    'row.ts': `${ALIAS}let one = 1;\nexport { one };\n`,
    'user.ts': recordOf('./row'),
  });
  fs.symlinkSync('row.ts', at('link.ts'));
  expect(reasonsIn(check(['--fix', 'link.ts']))).toEqual([expect.stringContaining('in user.ts')]);
  expect(reasonsIn(check(['--fix']))).toEqual(Array(2).fill(expect.stringContaining('in user.ts')));
  expect(read('row.ts')).toBe(`${ALIAS}const one = 1;\nexport { one };\n`);
});

test('--no-verify skips the type check, and a run with nothing to fix never starts it', () => {
  const { check, read } = projectWith(RULES, { 'row.ts': ALIAS, 'user.ts': recordOf('./row') });
  expect(check(['--fix', '--timing', 'user.ts']).stderr).not.toContain('Verify fixes');
  expect(check(['--fix', '--timing']).stderr).toContain('Verify fixes');
  expect(check(['--fix', '--no-verify']).status).toBe(0);
  expect(read('row.ts')).toBe(INTERFACE);
});

test('each pass sees the types that the one before left, in other files too', () => {
  const { check, read } = projectWith(['prefer-const', 'no-unnecessary-type-assertion'], {
    'a.ts': "let kind = 'a';\nexport { kind };\n",
    'b.ts': "import { kind } from './a';\ndeclare function take(value: 'a'): void;\ntake(kind as 'a');\n",
  });
  expect(check(['--fix']).problems).toEqual([]);
  expect(read('b.ts')).toContain('take(kind);');
});

test('fixes that break code in other linters', () => {
  const kept = {
    'undefined.ts': 'export const f = (t?: { owner: string | null }) => t === undefined || t.owner === null;\n',
    'index.ts': 'export const f = (u: { id: number } | null, ids: number[]) => u && u.id === ids[0];\n',
    'null.ts': 'export const f = (n: { text: string } | null) => n && n.text;\n',
    'cell.ts':
      'type Size = "s" | "m";\ndeclare function cell<T>(init: { v: T }): { v: T };\nexport const c = cell({ v: "s" as Size });\n',
    'load.ts': 'declare function load<T = unknown>(key: string): T;\nexport const port = load("port") as number;\n',
    'db.ts': 'export class Db {}\n',
    'service.ts':
      "import { Db } from './db';\ndeclare const inject: ClassDecorator;\n@inject\nexport class Service {\n  constructor(readonly db: Db) {}\n}\n",
    'record.ts': `${ALIAS}export const keep = (row: Row): Record<string, unknown> => row;\n`,
  };
  const rules = [
    'prefer-optional-chain',
    'no-unnecessary-type-assertion',
    'no-unnecessary-boolean-literal-compare',
    'consistent-type-imports',
    'consistent-type-definitions',
  ];
  const { check, read } = projectWith(rules, {
    ...kept,
    'arrow.ts': 'declare const w: number;\nexport const f = () => <{ w: number }>{ w };\n',
    'parentheses.ts':
      'declare const admin: boolean, owner: boolean, active: boolean;\nexport const may = (admin || owner) === true && active;\n',
    'base.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true }),
    'tsconfig.json': { extends: './base.json' },
  });
  expect(check(['--fix']).problems.filter((problem) => /^(?:cell|load|service)/.test(problem))).toEqual([]);
  for (const [name, text] of Object.entries(kept)) expect(read(name)).toBe(text);
  expect(read('arrow.ts')).toContain('() => ({ w });');
  expect(read('parentheses.ts')).toContain('= (admin || owner) && active;');
});
