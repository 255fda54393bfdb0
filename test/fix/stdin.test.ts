import fs from 'node:fs';
import { ENCODINGS, projectWith } from '../support/fixing.ts';

const RULES = ['prefer-const', 'no-floating-promises'];
const FILES = { 'flush.ts': 'export async function flush() {}\n', 'a.ts': 'export {};\n' };
const TEXT = "import { flush } from './flush';\nlet word = 'é';\nflush();\nexport { word };\n";

test.each(['a.ts', 'new.ts'])('lints standard input with types as %s', (name) => {
  const { problems } = projectWith(RULES, FILES).check(['--stdin-filename', name], { input: TEXT });
  expect(problems).toEqual([`${name}:2 prefer-const`, `${name}:3 no-floating-promises`]);
});

test('with --fix the code goes to standard output in its own encoding, and the report to standard error', () => {
  const { root, run, read } = projectWith(RULES, FILES);
  const encode = ENCODINGS['utf16be-bom'];
  const { status, bytes, stderr } = run(['check', '--fix', '--stdin-filename', 'a.ts'], { input: encode(TEXT) });
  expect([status, bytes]).toEqual([1, encode(TEXT.replace('let', 'const'))]);
  expect(stderr).toContain('no-floating-promises');
  expect(read('a.ts')).toBe(FILES['a.ts']);
  expect(fs.readdirSync(root)).toHaveLength(4);
});

test.each([
  ['is clean', 'a.ts', 'export {};', 0],
  ['is empty', 'a.ts', '', 0],
  ['does not parse', 'a.ts', 'let a = 1; )', 1],
  ['is ignored', 'node_modules/a.ts', 'let a = 1;', 0],
])('--fix gives back code that %s', (_, name, input, status) => {
  const result = projectWith(RULES, FILES).run(['check', '--fix', '--stdin-filename', name], { input });
  expect(result).toMatchObject({ status, stdout: input });
});
