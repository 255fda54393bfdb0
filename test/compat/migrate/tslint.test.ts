import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { findRuleFiles } from '../../../src/compat/tslint/rule-files.ts';
import { verdictOn } from '../../../src/compat/migrate/tslint/fates.ts';
import { translateTslint } from '../../../src/compat/migrate/tslint/translate.ts';
import { customRule, TSLINT, tslintProject } from '../tslint/support.ts';
import { project } from '../../support/project.ts';

const { Configuration, Linter } = createRequire(import.meta.url)('tslint');

/** Each rule that is called equal, with code that tries its edges. */
const EQUALS = [
  [
    'adjacent-overload-signatures',
    true,
    `interface A { a(): void; b(): void;
      a(x): void; (): void; c: 1;
      (x): void; 'b'(x): void }
    class B { get a() { return 1; } static b() {} c() {}
      set a(v) {}
      b() {} }`,
  ],
  ['array-type', [true, 'generic'], 'let a: string[];\nlet b: readonly A[];\nlet c: (A | B)[][];\nlet d: Array<A>;'],
  [
    'callable-types',
    true,
    `interface A { (): void }
    interface B extends Function { (): void }
    interface C extends A { (): void }
    type D = { new (): A };
    interface E { (): void; a: 1 }
    function f(a: { (): void } | 1) {}`,
  ],
  ['member-access', [true, 'no-public'], 'class A { public a;\npublic constructor(\npublic b) {}\npublic get c() {} }'],
  ['no-any', true, 'let a: any;\nlet b: keyof any;\nfunction f(...c: any[]) {}\n/** @type {any} */ let d;'],
  ['no-bitwise', true, 'a & b;\na |= 1;\n~a;\na\n>>> 1;\na && b;\nlet c: A | B;'],
  ['no-debugger', true, 'debugger;\nif (a) debugger\na.debugger;'],
  [
    'no-duplicate-switch-case',
    true,
    `switch (a) { case 1: case 'a': case b.c: case d: case f(): case -1: case null:
      case 1:
      case "a":
      case b.c:
      case d:
      case f():
      case -1:
      case null:
      case '1': }`,
  ],
  ['no-eval', true, 'eval(a);\nwindow.eval(a);\n(0, eval)(a);\nconst b = eval;\nfunction f(eval) { eval(a); }'],
  [
    'no-internal-module',
    true,
    'module A {}\nmodule B.C {}\ndeclare module D {}\ndeclare module "e" {}\nnamespace F {}',
  ],
  [
    'no-misused-new',
    true,
    `declare class A { new(): A; }
    class B { new(): A; }
    interface C { constructor(): void; a: 1 }
    interface D { new (): D; a: 1 }
    interface E<T> { new (): E<T>; a: 1 }
    interface F { new (): A; a: 1 }`,
  ],
  ['no-namespace', [true, 'allow-declarations'], 'namespace A.B {}\ndeclare namespace C { namespace D {} }'],
  ['no-non-null-assertion', true, 'a!.b;\na\n.b!;\nlet c!: A;\n!a;'],
  ['no-parameter-properties', true, 'class A { constructor(a,\nreadonly b,\nprivate c = 1) {} }'],
  [
    'no-parameter-reassignment',
    true,
    `function f(a, { b }, ...c) { a = 1;
      b++;
      for (a of c) {}
      [c] = [];
      a.b = 1;
      try {} catch (e) { e = 1; } }`,
  ],
  ['no-reference', true, '/// <reference path="a.ts" />\n/// <reference types="b" />\n/// <reference lib="dom" />'],
  [
    'no-unsafe-finally',
    true,
    `function f() { a: for (;;) try {} finally { return;
      throw b;
      break;
      for (;;) { break; }
      switch (b) { case 1: continue a; }
      () => { return; }; } }`,
  ],
  ['prefer-method-signature', true, 'interface A { a: () => void;\nb?: () => void;\nc(): void;\nd: (() => 1) | 1 }'],
  ['triple-equals', [true, 'allow-null-check'], 'a == null;\nnull != a;\na == undefined;\na\n!= b;\ntypeof a == "a";'],
];

test('a rule that is called equal reports the lines that TSLint does', () => {
  const rules = Object.fromEntries(EQUALS.map(([name, entry]) => [name, entry]));
  const files = Object.fromEntries(EQUALS.map(([name, , code]) => [`${name}.ts`, code]));
  const { check, run, read } = project({ ...files, 'tslint.json': { rules } });
  expect(run(['migrate']).stdout).toContain(`: ${EQUALS.length} built in.`);
  expect(read('tslint-ng.config.json')).not.toContain('tslint/');

  const linter = new Linter({ fix: false });
  for (const [name, code] of Object.entries(files)) linter.lint(name, code, Configuration.parseConfigFile({ rules }));
  const expected = linter.getResult().failures.map((failure) => {
    const { name, startPosition, ruleName } = failure.toJson();
    return `${name}:${startPosition.line + 1} ${verdictOn(ruleName, { options: [] }, undefined).account.becomes ?? ruleName}`;
  });
  expect(check().problems.sort()).toEqual(expected.sort());
});

test('only those rules are called equal', () => {
  const ruleFiles = findRuleFiles(TSLINT, []);
  const isEqual = (name) => {
    const { fate, detail } = verdictOn(name, { options: [] }, undefined).account;
    return fate === 'native' && !detail;
  };
  expect(EQUALS.map(([name]) => name)).toEqual(expect.arrayContaining([...ruleFiles.keys()].filter(isEqual)));
});

test('a preset stays a preset, and the rest is said on top of it', () => {
  const { run, read, check } = tslintProject({
    'tslint.json': {
      extends: 'tslint:recommended',
      rulesDirectory: ['./rules', './unused'],
      linterOptions: { exclude: ['made/**', 'old.ts', '../**/*.spec.ts'] },
      rules: { 'no-bitwise': false, 'no-any': { severity: 'warning' }, own: true, gone: true, deprecation: false },
    },
    'rules/ownRule.js': customRule('fail(0, 0, "Own.");'),
    'unused/otherRule.js': '',
    'app/tslint.json': {},
    'src/a.ts': 'export var a: any = 1 | 2;',
    'src/b.js': 'export var a = 1 | 2;',
    'src/a.spec.ts': 'debugger;',
  });
  const account = run(['migrate']).stdout;
  expect(account).toContain('Since neither TSLint nor a rulesDirectory has it: gone');
  expect(account).toContain('app/tslint.json holds the rules for its own folder.');
  expect(JSON.parse(read('tslint-ng.config.json'))).toMatchObject({
    extends: ['tslint:recommended'],
    ignores: ['made/**', './old.ts', '**/*.spec.ts'],
    tslint: { rulesDirectory: ['./rules'] },
    overrides: [{ rules: { 'no-bitwise': 'off', 'no-explicit-any': 'warn', 'tslint/own': 'error' } }],
  });
  const { problems, stderr } = check(['src']);
  expect(problems.sort()).toEqual([
    'src/a.ts:1 no-explicit-any',
    'src/a.ts:1 tslint/no-var-keyword',
    'src/a.ts:1 tslint/own',
    'src/b.js:1 no-bitwise',
  ]);
  expect(stderr).toBe('');
});

test('a preset is spelled out where an option of it is taken back', async () => {
  const { at, root } = tslintProject({ 'tslint.json': { extends: 'tslint:latest', rules: { 'variable-name': true } } });
  const { config } = await translateTslint(at('tslint.json'), root, false);
  expect(config.extends).toBeUndefined();
  expect(config.overrides[0].rules['tslint/variable-name']).toBe('error');
});

test('without TSLint, close rules stand in and the others are named, on each run of a config that extends it', () => {
  const { problems, stderr } = project({
    'tslint-ng.config.json': { extends: ['./tslint.yaml'] },
    'tslint.yaml':
      'jsRules: true\nrules: { no-console: [true, log], no-var-keyword: true, class-name: true, indent: true }',
    'a.js': 'var a;\nconsole.log(a);\nconsole.error(a);',
  }).check();
  expect(problems).toEqual(['a.js:1 no-var', 'a.js:2 no-console']);
  expect(stderr).toMatch(/Unsupported.*class-name.*formatter.*indent/);
});

test('a RegExp among the options reaches its rule, from the original config and from the migrated one', () => {
  const p = tslintProject({
    'tslint.config.js': `module.exports = { rulesDirectory: 'rules', rules: { 'no-match': [true, /^BAD/i] } };`,
    'rules/noMatchRule.js': `const { Rules } = require('tslint');
      exports.Rule = class extends Rules.AbstractRule {
        apply(file) {
          return this.applyWithFunction(file, (walk) => this.ruleArguments[0].test(file.text) && walk.addFailureAt(0, 1, 'No.'));
        }
      };`,
    'src/a.ts': 'bad();',
    'src/b.ts': 'good();',
    'bridge.json': { tslint: { lintFile: './tslint.config.js' } },
  });
  expect(p.check(['src', '--config', 'bridge.json']).problems).toEqual(['src/a.ts:1 tslint/no-match']);
  expect(p.run(['migrate', 'tslint.config.js']).stdout).toContain('Wrote tslint-ng.config.mjs');
  expect(p.check(['src']).problems).toEqual(['src/a.ts:1 tslint/no-match']);
});
