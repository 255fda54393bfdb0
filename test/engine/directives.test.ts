import { builtInRules, builtInRuleSet } from '../../src/rule/built-in-rules.ts';
import { readRules } from '../../src/config/load.ts';
import { withDefaults } from '../../src/config/rule-entry.ts';
import { lintFile } from '../../src/engine/lint-file.ts';
import { forRules } from '../../src/syntax/compiler-options.ts';

function lint(text, { rules = { eqeqeq: 2, 'no-var': 2 }, inlineConfig = true, sourceType = 'module' } = {}) {
  const entries = [...readRules(rules, '', builtInRules)].map(([id, { severity }]) => {
    return [id, { severity, options: withDefaults(builtInRules.get(id), []) }];
  });
  const settings = { rules: Object.fromEntries(entries), globals: {}, environments: [], sourceType, inlineConfig };
  return lintFile({ path: 'file.tsx', text, settings, compilerOptions: forRules({}) }, builtInRuleSet);
}

/** Each as `line rule`, or `line messageId` for a problem with a comment. */
async function problemsIn(text, options) {
  const { messages } = await lint(text, options);
  return messages.map(({ line, ruleId, messageId }) => `${line} ${ruleId ?? messageId}`);
}

describe.each(['tslint-ng-', 'eslint-', 'tslint:'])('%sdisable', (prefix) => {
  test.each([
    ['// @disable-next-line\nvar a = b == c;\na == b;', ['3 eqeqeq']],
    ['var a = b == c; // @disable-line eqeqeq', ['1 no-var']],
    ['/* @disable-next-line eqeqeq,\n  no-var -- a reason */\r\nvar a = b == c;', []],
    ['a == b;\n/* @disable */\na == b;\n/* @enable */\na == b;', ['1 eqeqeq', '5 eqeqeq']],
    ['/* @disable */\nvar a;\n/* @enable eqeqeq */\nvar b = a == c;', ['4 eqeqeq']],
    ['a == b; /* @disable eqeqeq */ a == b;', ['1 eqeqeq']],
    ['<p>\n{/* @disable-next-line eqeqeq */}\n{a == b}</p>;', []],
    ['"// @disable-next-line";\na == b;', ['2 eqeqeq']],
    ['// @disable-next-line eqeqeq\n\na == b;', ['1 unusedDisable', '3 eqeqeq']],
    ['// @disable-next-line react-hooks/purity\na == b;', ['2 eqeqeq']],
  ])('%j', async (text, expected) => expect(await problemsIn(text.replaceAll('@', prefix))).toEqual(expected));
});

test.each([
  ['// tslint:disable-next-line:eqeqeq no-var\nvar a = b == c;', []],
  ['// tslint:disable:all\nvar a;', []],
  ['// tslint:disable-next-line\na;', []],
  ['// eslint-disable-next-line\na;', ['1 unusedDisable']],
  ['// eslint-disable-next-line quotes\na;', []],
  ['// eslint-disable-next-line eqeqeq, @typescript-eslint/eqeqeq\na == b;', []],
  ['/* eslint-disable */\nvar a = ;', ['2 undefined']],
  ['/* eslint eqeqeq: off */\na == b;', []],
  ['/* tslint-ng no-eval: 2, "no-var": ["off"] -- a reason */\nvar a = eval("");', ['2 no-eval']],
  ["/* eslint eqeqeq: [error, 'always', { null: ignore }] */\na == null;\na == b;", ['3 eqeqeq']],
  ['/* eslint react/prop-types: [2, { ignore: [] }] */', []],
  ['/* eslint eqeqe: 2 */', ['1 badConfig']],
  ['/* eslint eqeqeq: [2, "smrt"] */', ['1 badConfig']],
  ['/* eslint eqeqeq: [2 */', ['1 badConfig']],
  ['// eslint eqeqeq: off\na == b;', ['2 eqeqeq']],
])('%j', async (text, expected) => expect(await problemsIn(text)).toEqual(expected));

test('an unused name is a warning that names it', async () => {
  const { messages } = await lint('a == b; // eslint-disable-line eqeqeq, no-var\n// tslint-ng-disable-line eqeqe');
  expect(messages).toMatchObject([
    {
      severity: 1,
      line: 1,
      column: 9,
      message: expect.stringContaining('nothing from "no-var". Remove the unused name'),
    },
    { severity: 1, line: 2, message: expect.stringContaining('Did you mean "eqeqeq"?') },
  ]);
});

test('a suppressed problem keeps its reason', async () => {
  const { suppressed } = await lint('a == b; // tslint-ng-disable-line eqeqeq -- either may be null');
  expect(suppressed).toMatchObject([{ ruleId: 'eqeqeq', suppressions: [{ justification: 'either may be null' }] }]);
});

test('a deprecated name silences its successor', async () => {
  const text = 'require("a"); // eslint-disable-line @typescript-eslint/no-var-requires';
  expect(await problemsIn(text, { rules: { 'no-require-imports': 2 } })).toEqual([]);
});

test('a TSLint comment never silences ban-tslint-comment', async () => {
  expect(await problemsIn('/* tslint:disable */', { rules: { 'ban-tslint-comment': 2 } })).toEqual([
    '1 ban-tslint-comment',
  ]);
});

test('global and exported comments', async () => {
  const text = '/* global a, b: writable, Map: off */\n/* exported c */\na = 1;\nb = Map;\nvar c;\nvar d;';
  const rules = { 'no-undef': 2, 'no-global-assign': 2, 'no-unused-vars': 2 };
  const problems = await problemsIn(text, { rules, sourceType: 'script' });
  expect(problems.filter((problem) => !problem.startsWith('1 '))).toEqual([
    '3 no-global-assign',
    '4 no-undef',
    '6 no-unused-vars',
  ]);
});

test('comments can be turned off', async () => {
  expect(await problemsIn('/* eslint-disable */\na == b;', { inlineConfig: false })).toEqual(['2 eqeqeq']);
});
