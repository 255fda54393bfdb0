import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { project, tsconfig } from '../support/project.ts';

const entry = createRequire(import.meta.url)('../../dist/index.cjs');
const { lint } = entry;

const FILES = {
  'tsconfig.json': tsconfig(),
  'a.ts': 'export async function save() {}\nsave();\nlet n = 1;\nexport { n };\n',
};
const rulesIn = ({ messages }) => messages.map(({ ruleId }) => ruleId);

test('the entry exports what the manual promises', () => {
  expect(Object.keys(entry).sort()).toEqual([
    ...['ElementFlags', 'ObjectFlags', 'SymbolFlags', 'TypeFlags'],
    ...[
      'defineConfig',
      'defineProjectRule',
      'defineRule',
      'fixOrSuggest',
      'lint',
      'option',
      'perType',
      'specifierOption',
    ],
  ]);
});

test('gives what the JSON report holds', async () => {
  const p = project(FILES);
  const reports = await lint({ cwd: p.root });
  expect(reports.map(rulesIn)).toEqual([['no-floating-promises', 'prefer-const']]);
  expect(reports).toEqual(p.check().report);
});

test('lints a text with the types of the files around it, under a given config', async () => {
  const p = project(FILES);
  const notices = [];
  const reports = await lint({
    cwd: p.root,
    text: `import { save } from './a';\nimport { x } from 'absent';\nsave(); debugger;`,
    filename: 'draft.ts',
    config: { rules: { 'no-floating-promises': 'warn' } },
    onNotice: (notice) => notices.push(notice),
  });
  expect(reports).toMatchObject([{ filePath: p.at('draft.ts'), warningCount: 1, errorCount: 0 }]);
  expect(notices).toEqual([expect.stringContaining('"absent"')]);
});

test('writes fixed files, and only returns a fixed text', async () => {
  const p = project(FILES);
  const [ofText] = await lint({ cwd: p.root, text: 'let a = 1;\nexport { a };', filename: 'a.ts', fix: true });
  expect([ofText.output, ofText.messages]).toEqual(['const a = 1;\nexport { a };', []]);
  expect(p.read('a.ts')).toBe(FILES['a.ts']);
  const [ofFile] = await lint({ cwd: p.root, paths: ['a.ts'], fix: true });
  expect(ofFile.output).toContain('const n');
  expect(p.read('a.ts')).toBe(ofFile.output);
});

test.each([
  [['a.ts'], /Pass an object/],
  [{ path: ['a.ts'] }, /Did you mean "paths"/],
  [{ text: '' }, /`text` together with `filename`/],
  [{ text: '', filename: 'a.md' }, /not the name of a source file/],
  [{ text: '', filename: 'a.ts', config: { rules: { eqeqe: 2 } } }, /the given config: rules\.eqeqe.*"eqeqeq"/],
])('rejects %j', async (options, expected) => {
  await expect(lint(options)).rejects.toThrow(expected);
});

test('two runs at once each go by their own `cwd`, in notices, errors and plugins', async () => {
  const folderWith = (word) =>
    project({
      'tsconfig.json': tsconfig(),
      'word.txt': word,
      'node_modules/demo/index.js': `module.exports = { rules: { word: { create: (context) => ({ Program(node) {
        context.report({ node, message: String(require('fs').readFileSync('word.txt')) }); } }) } } };`,
      'tslint-ng.config.json': { plugins: { demo: 'demo' }, rules: { 'demo/word': 2, 'await-thenable': 2 } },
      'a.ts': 'export { x } from "./gone";\n',
      'broken/tslint-ng.config.json': { rules: { nothing: 2 } },
      'broken/b.ts': '',
    }).root;
  const run = async (cwd) => {
    const notices = [];
    const [{ messages }] = await lint({ cwd, paths: ['a.ts'], onNotice: (notice) => notices.push(notice) });
    return [messages[0].message, notices[0].split(' has ')[0]];
  };
  const folders = [folderWith('one'), folderWith('two')];
  expect(await Promise.all(folders.map(run))).toEqual([
    ['one', 'The import "./gone" in a.ts'],
    ['two', 'The import "./gone" in a.ts'],
  ]);
  await expect(lint({ cwd: folders[0], paths: ['broken'] })).rejects.toThrow(/^broken.tslint-ng\.config\.json: /);
});
