import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project, tsconfig } from '../../support/project.ts';

/** An ESLint plugin whose one rule reports the value of an expression. It says when it loads and where it runs. */
function pluginThatShows(name, expression, head = '') {
  return `const fs = require('fs'); ${head}
    console.error('loaded ${name}');
    module.exports = { rules: { show: { create: (context) => ({ Program(node) {
      console.error('ran ${name} on ' + require('path').basename(context.filename));
      context.report({ node, message: String(${expression}) });
    } }) } } };`;
}

function withPlugins(plugins, files = {}, rules = {}) {
  const names = Object.keys(plugins);
  const made = project({
    'package.json': {},
    'tslint-ng.config.json': {
      plugins: Object.fromEntries(names.map((name) => [name, name])),
      rules: { ...Object.fromEntries(names.map((name) => [`${name}/show`, 2])), ...rules },
    },
    ...Object.fromEntries(names.map((name) => [`node_modules/${name}/index.js`, plugins[name]])),
    'src/a.js': 'var a;\n',
    ...files,
  });
  function run(args = [], options = {}) {
    const { report, stderr, problems } = made.check(args, options);
    const shown = report.flatMap(({ messages }) =>
      messages.flatMap((each) => (each.ruleId?.endsWith('/show') ? each.message : [])),
    );
    return {
      shown,
      problems,
      stderr,
      log: stderr
        .split('\n')
        .filter((line) => /^(?:loaded|ran) /.test(line))
        .sort(),
    };
  }
  return { ...made, run };
}

describe('what a plugin reads decides when it runs again', () => {
  const exists = (code) => `(() => { try { return Boolean(${code}); } catch { return false; } })()`;
  test.each([
    ['a missing file', `fs.existsSync('flag')`, { flag: '' }, 'false', 'true'],
    ['a folder', `fs.readdirSync('data').length`, { 'data/2': '' }, '1', '2'],
    ["a file's size", `fs.statSync('data/1').size`, { 'data/1': 'abc' }, '0', '3'],
    [
      'a resolution',
      exists(`require.resolve('late', { paths: [context.filename] })`),
      { 'node_modules/late.js': '' },
      'false',
      'true',
    ],
    [
      'a child process',
      `require('child_process').execFileSync(process.execPath, ['-p', 'fs.readFileSync("data/1").length'])`,
      { 'data/1': 'ab' },
      '0\n',
      '2\n',
    ],
  ])('%s', (_, expression, change, before, after) => {
    const made = withPlugins({ p: pluginThatShows('p', expression) }, { 'data/1': '' });
    expect(made.run().shown).toEqual([before]);
    expect(made.run()).toMatchObject({ shown: [before], log: [] });
    made.write(change);
    expect(made.run().shown).toEqual([after]);
  });

  test('the working folder, for a relative path', () => {
    const made = withPlugins(
      { p: pluginThatShows('p', `fs.readFileSync('word')`) },
      { word: 'top', 'src/word': 'inner' },
    );
    expect([made.run().shown, made.run([], { cwd: 'src' }).shown]).toEqual([['top'], ['inner']]);
  });

  test('an environment variable and the working folder', () => {
    const made = withPlugins({
      p: pluginThatShows('p', `process.env.STAGE + require('path').basename(context.cwd).length`),
    });
    const { length } = made.root.split(/[\\/]/).at(-1);
    expect(made.run([], { env: { STAGE: 'a' } }).shown).toEqual([`a${length}`]);
    expect(made.run([], { env: { STAGE: 'a', OTHER: '1' } }).log).toEqual([]);
    expect(made.run([], { env: { STAGE: 'b' } }).shown).toEqual([`b${length}`]);
    expect(made.run([], { env: { STAGE: 'b' }, cwd: 'src' }).shown).toEqual(['b3']);
  });
});

test('one plugin costs no other rule its hits, and --timing says why it missed', () => {
  const made = withPlugins(
    { reader: pluginThatShows('reader', `fs.readFileSync('word.txt')`), pure: pluginThatShows('pure', '1') },
    { 'word.txt': 'one', 'src/b.js': 'var b; // eslint-disable-line no-var, pure/show\n' },
    { 'no-var': 2 },
  );
  const { problems } = made.run();
  made.write({ 'word.txt': 'two' });
  const second = made.run(['--timing', '--cache']);
  expect(second).toMatchObject({ problems, shown: ['1', 'two', 'two'] });
  expect(second.log).toEqual(['loaded reader', 'ran reader on a.js', 'ran reader on b.js']);
  expect(second.stderr).toContain(
    'Cache miss for 2 files: for the plugin "reader", it read word.txt, which has changed.',
  );
  expect(second.stderr).not.toMatch(/^no-var/m);
});

test('a read that a shared module remembers counts for each plugin that uses it', () => {
  const made = withPlugins(
    { one: pluginThatShows('one', `require('memo')()`), two: pluginThatShows('two', `require('memo')()`) },
    {
      'node_modules/one/package.json': { dependencies: { memo: '*' } },
      'node_modules/two/package.json': { dependencies: { memo: '*' } },
      'node_modules/memo/index.js': `let word; module.exports = () => (word ??= require('fs').readFileSync('word.txt'));`,
      'word.txt': 'old',
    },
  );
  made.run();
  made.write({ 'word.txt': 'new' });
  expect(made.run().shown).toEqual(['new', 'new']);
});

test('variables that a plugin marks as used stay in step with no-unused-vars', () => {
  const marks = `context.sourceCode.markVariableAsUsed(String(fs.readFileSync('used.txt')), node)`;
  const made = withPlugins({ p: pluginThatShows('p', marks) }, { 'used.txt': 'none' }, { 'no-unused-vars': 2 });
  const isUnused = (args = []) => made.run(args).problems.includes('src/a.js:1 no-unused-vars');
  expect(isUnused()).toBe(true);
  made.write({ 'used.txt': 'a' });
  expect(isUnused()).toBe(false);
  // Only the built-in rules run again here.
  expect(isUnused(['--rule', 'eqeqeq'])).toBe(false);
  made.write({ 'used.txt': 'none' });
  expect(isUnused()).toBe(true);
});

test('a rule that used the classic Program runs again only where types may differ', () => {
  const type = `((services) => services.program.getTypeChecker().typeToString(services.getTypeAtLocation(node.body.at(-1).declaration)))(context.sourceCode.parserServices)`;
  const made = withPlugins(
    { p: pluginThatShows('p', type) },
    {
      'tsconfig.json': tsconfig({ lib: ['es5'] }),
      'ts/value.ts': 'export default [1];',
      'ts/user.ts': 'import value from "./value"; export default value;',
      'ts/other.ts': 'export default [true];',
    },
  );
  expect(made.run(['ts']).shown).toEqual(['boolean[]', 'number[]', 'number[]']);
  expect(made.run(['ts']).log).toEqual([]);
  made.write({ 'ts/value.ts': 'export default [""];' });
  expect(made.run(['ts'])).toMatchObject({
    shown: ['boolean[]', 'string[]', 'string[]'],
    log: ['loaded p', 'ran p on user.ts', 'ran p on value.ts'],
  });
});

test('an installed ES module and what it imports are inputs, whichever TypeScript the project has', () => {
  const made = withPlugins(
    {
      p: `import word from './word.js'; export default { rules: { show: { create: (c) => ({ Program: (node) => c.report({ node, message: word }) }) } } };`,
    },
    { 'node_modules/p/package.json': { type: 'module', main: 'index.js' } },
  );
  for (const word of ['one', 'two', 'three', 'four']) {
    made.write({ 'node_modules/p/word.js': `export default '${word}';` });
    if (word === 'three') made.write({ 'node_modules/typescript/lib/typescript.js': '' });
    expect(made.run().shown).toEqual([word]);
  }
});

test('an ESLint config that is extended is translated again only when what it read has changed', () => {
  const made = project({
    'package.json': {},
    'tslint-ng.config.json': { extends: ['./eslint.config.mjs'] },
    'eslint.config.mjs': `import rules from './rules.cjs'; console.error('evaluated'); export default [{ rules }];`,
    'rules.cjs': `module.exports = { 'no-var': 2 };`,
    'src/a.js': 'var a = 1 == 2;\n',
  });
  expect(made.check(['src']).stderr).toContain('evaluated');
  made.write({ 'src/a.js': 'var a = 1 == 3;\n' });
  expect(made.check(['src'])).toMatchObject({ problems: ['src/a.js:1 no-var'], stderr: '' });
  made.write({ 'rules.cjs': `module.exports = { eqeqeq: 2 };` });
  expect(made.check(['src']).problems).toEqual(['src/a.js:1 eqeqeq']);
});

test('a plugin in TypeScript is transpiled once', () => {
  const made = project({
    'package.json': {},
    'tslint-ng.config.json': { plugins: { own: './plugin.ts' }, rules: { 'own/x': 2 } },
    'plugin.ts': `const visit = ({ report }: any) => ({ Program: (node: object) => report({ node, messageId: 'm' }) });
      export default { rules: [{ name: 'x', messages: { m: 'M.' }, visit }] };`,
    'spy.cjs': `const { load } = require('module').prototype;
      require('module').prototype.load = function (file) {
        if (/jiti.dist.babel/.test(file)) require('fs').writeFileSync('transpiled', '');
        return load.call(this, file);
      };`,
    'src/a.js': 'a;\n',
  });
  const transpiles = () => {
    fs.rmSync(made.at('transpiled'), { force: true });
    expect(made.check(['src'], { env: { NODE_OPTIONS: '--require ./spy.cjs' } }).problems).toEqual([
      'src/a.js:1 own/x',
    ]);
    return fs.existsSync(made.at('transpiled'));
  };
  expect(transpiles()).toBe(true);
  made.write({ 'src/a.js': 'b;\n' });
  expect(transpiles()).toBe(false);
});
