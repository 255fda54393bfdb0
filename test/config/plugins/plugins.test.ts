import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project, tsconfig } from '../../support/project.ts';

const config = (rules, more = {}) => ({ plugins: { local: './lint/plugin.ts' }, rules, ...more });

/** A plugin with the one rule `x`. */
const plugin = (rule, head = '') => `
  import { defineRule, option, perType, TypeFlags } from 'tslint-ng';
  ${head}
  export default { rules: [defineRule({ name: 'x', summary: 'Finds it.', messages: { found: 'Found.' }, ${rule} })] };`;

const reportsName = (name) => `visit: ({ report }) => ({
  Identifier(node) { if (node.name === ${name}) report({ node, messageId: 'found' }); } })`;

const reportsCallsOfBodyWith = (text) => `needsTypes: true, visit: ({ types, report }) => ({
  async CallExpression(node) {
    const syntax = await types.syntaxOf((await types.resolvedSignatureOf(node)).declaration);
    if (syntax.text.includes('${text}')) report({ node, messageId: 'found' });
  } })`;

const REPORTS_STRING_CALLS = `needsTypes: true, fixable: true,
  visit: ({ types, report }) => ({
    async CallExpression(node) {
      if (!(await isText(await types.of(node), types))) return;
      report({ node, messageId: 'found', fix: (edit) => edit.replace(node, '1') });
    },
  })`;
const IS_TEXT = 'const isText = perType(async (type) => type.is(TypeFlags.String));';

test('a typed rule runs in workers beside built-in ones, obeys comments, and has its fixes verified', () => {
  const p = project({
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    'tslint-ng.config.json': config({ 'local/x': 'error' }, { extends: 'recommended-type-checked' }),
    'lint/plugin.ts': plugin(REPORTS_STRING_CALLS, IS_TEXT),
    'src/a.ts': 'export const a = String(1);\nexport const b: string = String(2);\nPromise.resolve();\n',
    'src/b.ts': '// tslint-ng-disable-next-line local/x\nexport const a = String(1);\nexport const n = Number(1);\n',
  });
  const floating = 'src/a.ts:3 no-floating-promises';
  expect(p.check(['src', '--threads', '2']).problems).toEqual(['src/a.ts:1 local/x', 'src/a.ts:2 local/x', floating]);
  expect(p.check(['src', '--fix']).problems).toEqual(['src/a.ts:2 local/x', floating]);
  expect(p.read('src/a.ts')).toContain('a = 1;\nexport const b: string = String(2);');
  expect(p.run(['rules', 'local/x']).stdout).toContain('# local/x\n\nFinds it.');
});

test('packages of each module kind load, with presets, also through a shared config', () => {
  const rule = (name) =>
    `{ name: 'x', presets: { strict: true }, messages: { found: 'Found.' }, ${reportsName(name)} }`;
  const presets = `presets: { team: { rules: { x: 'warn', eqeqeq: 'error' } } }`;
  const p = project({
    'tslint-ng.config.json': { plugins: { a: 'esm', b: 'cjs' }, extends: ['a/team', 'b/strict', 'shared'] },
    'node_modules/esm/package.json': { type: 'module', exports: { import: './index.js' } },
    'node_modules/esm/index.js': `export default { rules: [${rule('"a"')}], ${presets} };`,
    'node_modules/cjs/index.js': `module.exports = { rules: { x: ${rule('"b"')} } };`,
    'node_modules/shared/index.json': { plugins: { c: 'source' }, rules: { 'c/x': 2 } },
    'node_modules/shared/node_modules/source/package.json': { main: 'index.ts' },
    'node_modules/shared/node_modules/source/index.ts': plugin(reportsName('"c" as string')),
    'a.js': 'a;\nb;\nc;\n1 == 2;\n',
  });
  expect(p.check().problems).toEqual(['a.js:1 a/x', 'a.js:2 b/x', 'a.js:3 c/x', 'a.js:4 eqeqeq']);
});

describe('the cache', () => {
  const COUNTS_RUNS = `import fs from 'node:fs'; import { name } from './name.ts';`;
  const counting = `visit: ({ report, source }) => { fs.appendFileSync('runs.txt', '.'); return {
    Identifier(node) { if (node.name === name) report({ node, messageId: 'found' }); } }; }`;

  test('keeps results until the plugin or a file that it imports changes', () => {
    const p = project({
      'tslint-ng.config.json': config({ 'local/x': 2 }),
      'lint/plugin.ts': plugin(counting, COUNTS_RUNS),
      'lint/name.ts': `export { name } from './deep.mjs';`,
      'lint/deep.mjs': `import data from 'names'; export const name = data.name;`,
      'node_modules/names/index.js': `module.exports = require('./na' + 'me.json');`,
      'node_modules/names/name.json': { name: 'a' },
      'a.js': 'a;\nb;\nc;\n',
    });
    expect(p.check(['a.js']).problems).toEqual(['a.js:1 local/x']);
    expect(p.check(['a.js']).problems).toEqual(['a.js:1 local/x']);
    expect(p.read('runs.txt')).toBe('.');
    p.write({ 'node_modules/names/name.json': { name: 'b' } });
    expect(p.check(['a.js']).problems).toEqual(['a.js:2 local/x']);
    p.write({ 'lint/deep.mjs': `export const name = 'c';` });
    expect(p.check(['a.js']).problems).toEqual(['a.js:3 local/x']);
  });

  test.each([
    ['while it loads', `const name = fs.readFileSync('name.json', 'utf8')[2];`, 'name'],
    ['while it lints', '', `readFileSync('name.json', 'utf8')[2]`],
    ['by a computed require', '', `require(process.cwd() + '/name.json')[0]`],
  ])('notices a file that the plugin reads %s', (_, head, name) => {
    const p = project({
      'tslint-ng.config.json': config({ 'local/x': 2 }),
      'lint/plugin.ts': plugin(reportsName(name), `import fs, { readFileSync } from 'node:fs'; ${head}`),
      'name.json': '["a"]',
      'a.js': 'a;\nb;\n',
    });
    expect(p.check(['a.js']).problems).toEqual(['a.js:1 local/x']);
    p.write({ 'name.json': '["b"]' });
    expect(p.check(['a.js']).problems).toEqual(['a.js:2 local/x']);
  });

  test('notices an edit to a function body that a rule reads in another file', () => {
    const p = project({
      'tsconfig.json': tsconfig({}, { include: ['src'] }),
      'tslint-ng.config.json': config({ 'local/x': 2 }),
      'lint/plugin.ts': plugin(reportsCallsOfBodyWith('throw')),
      'src/a.ts': `import { run } from './b';\nrun();\n`,
      'src/b.ts': 'export function run(): void {}\n',
    });
    expect(p.check(['src']).problems).toEqual([]);
    p.write({ 'src/b.ts': 'export function run(): void { throw 1; }\n' });
    expect(p.check(['src']).problems).toEqual(['src/a.ts:2 local/x']);
  });
});

test('after a fix inside a function body, a rule that reads it from another file runs again', () => {
  const p = project({
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    'tslint-ng.config.json': config({ 'local/x': 2, 'prefer-const': 2 }),
    'lint/plugin.ts': plugin(reportsCallsOfBodyWith('let ')),
    'src/a.ts': `import { run } from './b';\nrun();\n`,
    'src/b.ts': 'export function run(): number { let one = 1; return one; }\n',
  });
  expect(p.check(['src']).problems).toEqual(['src/a.ts:2 local/x', 'src/b.ts:1 prefer-const']);
  expect(p.check(['src', '--fix']).problems).toEqual([]);
});

test('a rule that throws is named with its file, and the other rules still report', () => {
  const p = project({
    'tslint-ng.config.json': config({ 'local/x': 2, 'no-debugger': 2 }),
    'lint/plugin.ts': plugin(`visit: () => ({ Program() { throw new Error('Out of ideas.'); } })`),
    'a.js': '\ndebugger;\n',
  });
  const { status, stderr, problems } = p.check(['a.js']);
  expect([status, problems]).toEqual([2, ['a.js:1 local/x', 'a.js:2 no-debugger']]);
  expect(stderr).toContain('a.js: The rule local/x could not check this file. Out of ideas.');
});

test.each([
  ['is missing', undefined, {}, /plugins\.local: The file "\.\/lint\/plugin\.ts" was not found/],
  ['does not parse', 'export default {', {}, /plugin "local" \(lint.plugin\.ts\) could not be loaded: .*Unexpected/],
  ['throws', `throw new Error('No licence.');`, {}, /plugin "local" .* No licence\./],
  ['has no rules', 'export default {};', {}, /plugin "local" .* exports no rules/],
  ['has a malformed rule', `export const rules = { x: {} };`, {}, /Its rule "x" lacks/],
  ['lacks the rule', plugin('visit: () => ({})'), { 'local/y': 2 }, /no rule "local\/y"/],
  [
    'is given a bad option',
    plugin('options: [option.integer()], visit: () => ({})'),
    { 'local/x': [2, 'many'] },
    /rules\.local\/x\[1\]: Expected a whole number/,
  ],
])('a plugin that %s stops the run', (_, text, rules, expected) => {
  const p = project({ 'tslint-ng.config.json': config(rules), 'lint/plugin.ts': text ?? '', 'a.js': '' });
  if (text === undefined) fs.rmSync(p.at('lint/plugin.ts'));
  const { status, stderr } = p.run(['check', 'a.js']);
  expect(stderr).toMatch(expected);
  expect(status).toBe(2);
});
