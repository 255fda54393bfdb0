import fs from 'node:fs';
import { ENCODINGS, projectWith, reasonsIn, withGit } from '../support/fixing.ts';

const BOM = '\uFEFF';
const TEXT = "let a = 'é';\nexport { a };\n";
const FIXED = TEXT.replace('let', 'const');

test('removes the BOM beside other fixes, but only in UTF-8, and the cache sees it come back', () => {
  const component = '<template><p /></template>\n';
  const { check, read, write, at } = projectWith(['unicode-bom', 'prefer-const'], {
    'a.ts': BOM + TEXT,
    'b.vue': BOM + component,
    'wide.ts': ENCODINGS['utf16le-bom'](FIXED),
  });
  const fixing = check(['--fix']);
  expect([read('a.ts'), read('b.vue')]).toEqual([FIXED, component]);
  expect(fixing.problems).toEqual(['wide.ts:1 unicode-bom']);
  expect(reasonsIn(fixing)).toEqual([expect.stringContaining('only in UTF-8')]);
  expect(fs.readFileSync(at('wide.ts'))).toEqual(ENCODINGS['utf16le-bom'](FIXED));

  expect(check(['a.ts']).problems).toEqual([]);
  write({ 'a.ts': BOM + FIXED });
  expect(check(['a.ts']).problems).toEqual(['a.ts:1 unicode-bom']);
});

test('adds the BOM in a patch, and in the index and the work tree', () => {
  const { run, stage, staged, read, write } = withGit(projectWith({ 'unicode-bom': ['error', 'always'] }, {}));
  stage({ 'a.ts': FIXED });
  expect(run(['check', '--diff']).stdout).toContain(`\n-const a = 'é';\n+${BOM}const a`);
  write({ 'a.ts': `${FIXED}// Unstaged\n` });
  expect(run(['check', '--staged', '--fix']).status).toBe(0);
  expect([staged('a.ts'), read('a.ts')]).toEqual([BOM + FIXED, `${BOM}${FIXED}// Unstaged\n`]);
});

test("applies an ESLint plugin's edit of the BOM and the text after it", () => {
  const plugin = `export const rules = {
    strip: {
      meta: { fixable: 'code' },
      create: ({ sourceCode, report }) => ({
        Program(node) {
          const fix = (fixer) => [fixer.removeRange([-1, 0]), fixer.replaceTextRange([0, 3], 'const')];
          if (sourceCode.hasBOM) report({ node, message: 'No BOM.', fix });
        },
      }),
    },
  };`;
  const { run } = projectWith([], {
    'tslint-ng.config.json': { plugins: { local: './plugin.mjs' }, rules: { 'local/strip': 'error' } },
    'plugin.mjs': plugin,
  });
  const { status, bytes } = run(['check', '--fix', '--stdin-filename', 'a.ts'], { input: BOM + TEXT });
  expect([status, bytes]).toEqual([0, Buffer.from(FIXED)]);
});
