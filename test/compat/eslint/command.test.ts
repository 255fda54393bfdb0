import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { project, tsconfig } from '../../support/project.ts';

const CONFIG = 'tslint-ng.config.json';

const PLUGIN = `
const rules = {
  rename: {
    meta: { fixable: 'code', schema: [{ type: 'object', properties: { to: { type: 'string', default: 'fresh' } } }] },
    create: (context) => ({
      'Identifier[name="stale"]'(node) {
        const { to = 'fresh' } = context.options[0] ?? {};
        context.report({ node, message: 'Stale.', fix: (fixer) => fixer.replaceText(node, to) });
      },
    }),
  },
  show: (context) => ({
    Program: (node) => context.report(node, require('util').inspect([context.options, context.settings])),
  }),
  uses: { create: (context) => ({ Program: () => context.sourceCode.markVariableAsUsed('marked') }) },
  crash: { create: () => ({ Literal: (node) => node.missing.member }) },
};
module.exports = {
  rules,
  configs: {
    legacy: { plugins: ['demo'], rules: { 'demo/rename': 'warn', 'not/installed': 'off' }, settings: { from: 'legacy' } },
    more: { extends: ['plugin:demo/legacy'], overrides: [{ files: ['*.ts'], rules: { 'demo/show': 2 } }] },
    flat: { all: [{ rules: { 'demo/rename': 2, eqeqeq: 2 } }, { files: ['**/*.ts'], rules: { 'demo/rename': 0 } }] },
  },
};`;

function withPlugin(config, files) {
  return project({
    'node_modules/eslint-plugin-demo/index.js': PLUGIN,
    [CONFIG]: { plugins: { my: 'eslint-plugin-demo' }, ...config },
    ...files,
  });
}

function withEslint(files) {
  const made = project(files);
  fs.mkdirSync(made.at('node_modules'), { recursive: true });
  const installed = path.dirname(createRequire(import.meta.url).resolve('eslint/package.json'));
  fs.symlinkSync(installed, made.at('node_modules/eslint'), 'junction');
  return made;
}

const messagesIn = ({ report }) => report.flatMap((file) => file.messages.map(({ message }) => message));

describe('an ESLint plugin', () => {
  test('reports and fixes beside our rules, and obeys comments', () => {
    const { check, read } = withPlugin(
      { rules: { 'my/rename': 'error', 'my/uses': 'error', 'no-unused-vars': 'error' } },
      {
        'a.js': 'stale();\nstale(); // eslint-disable-line my/rename\nlet marked;\nlet unused;\n',
        'b.js': '/* eslint my/rename: ["warn", { "to": "other" }] */\nstale();\n',
      },
    );
    expect(check().problems).toEqual(['a.js:1 my/rename', 'a.js:4 no-unused-vars', 'b.js:2 my/rename']);
    check(['--fix']);
    expect(read('a.js')).toContain('fresh();\nstale();');
    expect(read('b.js')).toContain('other();');
  });

  test('has its fix withheld where that breaks the file', () => {
    const { check, read } = withPlugin({ rules: { 'my/rename': ['error', { to: ')(' }] } }, { 'a.js': 'stale();\n' });
    expect(check(['--fix']).problems).toEqual(['a.js:1 my/rename']);
    expect(read('a.js')).toBe('stale();\n');
  });

  test('offers its configs as presets, under the prefix that it was given', () => {
    const files = { 'a.js': 'stale == 1;', 'sub/b.ts': 'stale;' };
    const legacy = withPlugin({ extends: 'my/more' }, files).check();
    expect(legacy.problems).toEqual(['a.js:1 my/rename', 'sub/b.ts:1 my/rename', 'sub/b.ts:1 my/show']);
    expect(messagesIn(legacy)).toContain("[ [], { from: 'legacy' } ]");
    const flat = withPlugin({ extends: 'my/flat/all' }, files).check();
    expect(flat.problems).toEqual(['a.js:1 my/rename', 'a.js:1 eqeqeq']);
  });

  test('gets RegExps and Infinity, and a function is refused', () => {
    const configWith = (value) =>
      `export default { plugins: { my: 'eslint-plugin-demo' }, rules: { 'my/show': [2, { a: /x/i }] }, settings: { b: ${value} } };`;
    const files = { 'node_modules/eslint-plugin-demo/index.js': PLUGIN, 'a.js': '' };
    const { check, write } = project({ ...files, 'tslint-ng.config.mjs': configWith('Infinity') });
    expect(messagesIn(check(['a.js']))).toEqual(['[ [ { a: /x/i } ], { b: Infinity } ]']);
    write({ 'tslint-ng.config.mjs': configWith('[() => 1]') });
    expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining('settings.b[0]: ') });
  });

  test('has bad options refused, and a crash reported', () => {
    const { check, write } = withPlugin({ rules: { 'my/rename': [2, { to: 1 }] } }, { 'a.js': '\n1;' });
    expect(check().stderr).toContain(`${CONFIG}: rules.my/rename: Option 1.to should be string.`);
    write({ [CONFIG]: { plugins: { my: 'eslint-plugin-demo' }, rules: { 'my/crash': 2 } } });
    expect(check()).toMatchObject({ status: 2, problems: ['a.js:2 my/crash'] });
  });

  test('can be taken from a flat config', () => {
    const { check, write } = project({
      'eslint.config.js': `const rule = { create: (context) => ({ DebuggerStatement: (node) => context.report({ node, message: 'No.' }) }) };
        export default [{ ignores: ['x'] }, [{ plugins: { inline: { rules: { rule } } } }]];`,
      [CONFIG]: { plugins: { my: './eslint.config.js#inline' }, rules: { 'my/rule': 2 } },
      'a.js': 'debugger;',
    });
    expect(check().problems).toEqual(['a.js:1 my/rule']);
    write({ [CONFIG]: { plugins: { my: './eslint.config.js#other' } } });
    expect(check().stderr).toContain('The config has no plugin "other". It has "inline".');
  });

  test('that reads other files gets no stale result from the cache', () => {
    const { check, write } = project({
      'plugin.cjs': `const fs = require('fs');
        exports.rules = { named: { create: (context) => ({ ImportSpecifier(node) {
          const filePath = require('path').resolve(context.filename, '..', node.parent.source.value);
          const { body } = context.languageOptions.parser.parse(fs.readFileSync(filePath, 'utf8'), { filePath });
          if (!body.some((each) => each.declaration?.id.name === node.imported.name)) context.report(node, 'Missing.');
        } }) } };`,
      [CONFIG]: { plugins: { my: './plugin.cjs' }, rules: { 'my/named': 2 } },
      'a.ts': "import { B } from './b.ts';",
      'b.ts': 'export interface B {}',
    });
    expect(check(['--cache']).problems).toEqual([]);
    write({ 'b.ts': 'export interface C {}' });
    expect(check(['--cache']).problems).toEqual(['a.ts:1 my/named']);
  });

  test('gets types, which follow edits of other files', () => {
    const { check, write } = project({
      'plugin.mjs': `import ts from 'typescript';
        export default { rules: { type: { create: (context) => ({ CallExpression(node) {
          const services = context.sourceCode.parserServices;
          const twin = services.esTreeNodeToTSNodeMap.get(node);
          const facts = [
            services.program.getTypeChecker().typeToString(services.getTypeAtLocation(node)),
            services.getSymbolAtLocation(node.callee).name,
            ts.isCallExpression(twin),
            services.tsNodeToESTreeNodeMap.get(twin.expression) === node.callee,
          ];
          context.report({ node, message: facts.join() });
        } }) } } };`,
      [CONFIG]: { plugins: { my: './plugin.mjs' }, rules: { 'my/type': 2 } },
      'tsconfig.json': tsconfig(),
      'a.ts': "import { f } from './b';\n/** Doc. */\nexport const a = (f());",
      'b.ts': 'export const f = () => 1;',
    });
    expect(messagesIn(check(['--cache', 'a.ts']))).toEqual(['number,f,true,true']);
    write({ 'b.ts': 'export const f = () => [true];' });
    expect(messagesIn(check(['--cache', 'a.ts']))).toEqual(['boolean[],f,true,true']);
  });
});

describe('a core rule that we lack', () => {
  const files = { 'a.js': 'let a;\na.readSync();\na.writeSync(); // eslint-disable-line no-sync\n' };

  test('runs from the installed ESLint, named in a config, a flag or a comment', () => {
    const { check, write } = withEslint({ ...files, [CONFIG]: { rules: { 'no-sync': 'error' } } });
    expect(check().problems).toEqual(['a.js:2 no-sync']);
    write({ [CONFIG]: {}, 'b.js': '/* eslint no-process-env: 2 */ export default process.env;' });
    expect(check(['a.js', '--rule', 'no-sync']).problems).toEqual(['a.js:2 no-sync']);
    expect(check(['b.js']).problems).toEqual(['b.js:1 no-process-env']);
  });

  test.each([
    ['8', 'FileEnumerator: class {}', 'a.js:2 whole-file'],
    ['10', '', 'a.js:1 whole-file'],
  ])('sees the Program start where it does in ESLint %s', (_, exports, expected) => {
    const rule = `{ create: (context) => ({ Program: (node) => context.report({ node, message: 'No.' }) }) }`;
    const { check } = project({
      'a.js': '// A comment.\nexport {};\n',
      [CONFIG]: { rules: { 'whole-file': 'error' } },
      'node_modules/eslint/package.json': { name: 'eslint' },
      'node_modules/eslint/use-at-your-own-risk.js': `module.exports = { builtinRules: new Map([['whole-file', ${rule}]]), ${exports} };`,
    });
    expect(check().problems).toEqual([expected]);
  });

  test('is suggested for a misspelt name', () => {
    const { stderr } = withEslint({ ...files, [CONFIG]: { rules: { 'no-synk': 'error' } } }).check();
    expect(stderr).toContain('Did you mean "no-sync"?');
  });

  test('asks for ESLint where there is none', () => {
    const result = project({ ...files, [CONFIG]: { rules: { 'no-sync': 'error' } } }).check();
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('install the package "eslint"') });
  });
});
