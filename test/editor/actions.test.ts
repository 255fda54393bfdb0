import { expect, test } from 'vitest';
import { editor } from '../support/editor.ts';
import { project, tsconfig } from '../support/project.ts';

const FILES = {
  'tsconfig.json': tsconfig({ moduleDetection: 'force' }),
  'tslint-ng.config.json': { rules: { 'prefer-const': 'warn', 'no-var': 'error', 'no-explicit-any': 'error' } },
};

test('places diagnostics and edits by UTF-16 units, with a BOM, CRLF and line ends that only JavaScript knows', async () => {
  const { open, shows, actions, textAfter } = await editor(project(FILES));
  const text = '\uFEFFlet a = 1;\r\n/* \u2028 😀 */ export const b: any = a;\r\n';
  await open('a.ts', text);
  const diagnostics = await shows('a.ts', ['1 prefer-const', '2 no-explicit-any']);
  expect(diagnostics).toMatchObject([
    { source: 'tslint-ng', severity: 2, range: { start: { character: 5 }, end: { character: 6 } } },
    { severity: 1, range: { start: { line: 1, character: 27 }, end: { line: 1, character: 30 } } },
  ]);
  expect(diagnostics[0].codeDescription.href).toMatch(/docs\/rules\/prefer-const\.md$/);

  const textsAt = async (line) => (await actions('a.ts', line, ['quickfix'])).map((each) => textAfter('a.ts', each));
  expect(await textsAt(1)).toEqual([
    text.replace('let', 'const'),
    text.replace('let', '// tslint-ng-disable-next-line prefer-const\r\nlet'),
  ]);
  expect(await textsAt(2)).toEqual([
    text.replace('any', 'unknown'),
    text.replace('any', 'never'),
    text.replace('any', '/* tslint-ng-disable-line no-explicit-any */ any'),
  ]);
});

test('fixes all in several passes, withholds what would not compile, and writes nothing', async () => {
  const folder = project({
    ...FILES,
    'tslint-ng.config.json': {
      rules: { 'no-var': 'error', 'prefer-const': 'error', 'consistent-type-definitions': 'error' },
    },
    'a.ts': '',
    'b.ts': "import type { Point } from './a';\ndeclare const p: Point;\nexport const r: Record<string, number> = p;\n",
  });
  const { open, actions, textAfter } = await editor(folder);
  await open('a.ts', '\uFEFFvar a = 1;\r\nexport type Point = { x: number };\r\nvar b = a;\r\n');
  const [action, ...others] = await actions('a.ts', 1, ['source.fixAll']);
  expect([action.kind, others]).toEqual(['source.fixAll.tslint-ng', []]);
  expect(textAfter('a.ts', action)).toBe(
    '\uFEFFconst a = 1;\r\nexport type Point = { x: number };\r\nconst b = a;\r\n',
  );
  expect(folder.read('a.ts')).toBe('');
  expect(await actions('a.ts', 1, ['source.organizeImports'])).toEqual([]);
});

test('makes actions from the current version alone', async () => {
  const capabilities = {
    workspace: { workspaceEdit: { documentChanges: true } },
    textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } },
  };
  const { open, edit, shows, actions, textAfter, connection } = await editor(project(FILES), { capabilities });
  await open('a.ts', 'let a = 1;\n');
  const overtaken = actions('a.ts', 1);
  await edit('a.ts', '\nlet b = 2;\n');
  expect(await overtaken).toEqual([]);
  await shows('a.ts', ['2 prefer-const']);

  await edit('a.ts', '\n\nlet c = 3;\n');
  const [fix, , fixAll] = await actions('a.ts', 3);
  expect(fix.edit.documentChanges[0].textDocument.version).toBe(3);
  expect(textAfter('a.ts', fix)).toBe('\n\nconst c = 3;\n');
  expect(fixAll.edit).toBeUndefined();
  expect(textAfter('a.ts', await connection.sendRequest('codeAction/resolve', fixAll))).toBe('\n\nconst c = 3;\n');
  await edit('a.ts', 'let d = 4;\n');
  await expect(connection.sendRequest('codeAction/resolve', fixAll)).rejects.toThrow('The document has changed.');
});

test('takes the BOM from the saved file where the editor hides it, and offers no edit for it', async () => {
  const rules = { 'unicode-bom': 'error' };
  const folder = project({ ...FILES, 'tslint-ng.config.json': { rules }, 'a.ts': '\uFEFFgo();\n' });
  const { open, shows, actions } = await editor(folder);
  await open('a.ts', 'go();\n');
  await shows('a.ts', ['1 unicode-bom']);
  expect((await actions('a.ts', 1)).map(({ title }) => title)).toEqual(['Disable unicode-bom for this line']);
});
