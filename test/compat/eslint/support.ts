// Runs the same ESLint rules under the installed ESLint and under the adapter.
import { Linter } from 'eslint';
import { adaptRule } from '../../../src/compat/eslint/rule.ts';
import { runEslintRule } from '../../../src/compat/eslint/run.ts';
import { lintFile } from '../../../src/engine/lint-file.ts';

export async function lintAdapted(rule, code, { filename = 'file.jsx', options = [], ...config } = {}) {
  const { settings: shared, globals = {}, sourceType } = config;
  const rules = { 'test/rule': { severity: 2, options } };
  const settings = { rules, globals, environments: [], sourceType, inlineConfig: true, shared };
  const catalog = new Map([['test/rule', adaptRule('rule', () => rule, runEslintRule)]]);
  const input = { cwd: process.cwd, path: filename, text: code, settings, compilerOptions: { lib: ['esnext'] } };
  return (await lintFile(input, { catalog, load: async (id) => catalog.get(id) })).messages;
}

function lintUnderEslint(rule, code, { filename = 'file.jsx', options = [], ...config } = {}) {
  const { settings = {}, globals = {}, sourceType = 'module' } = config;
  const section = {
    files: ['*.*'],
    plugins: { test: { rules: { rule } } },
    languageOptions: { globals, sourceType, parserOptions: { ecmaFeatures: { jsx: true } } },
    rules: { 'test/rule': ['error', ...options] },
    settings,
  };
  return new Linter().verify(code, section, filename);
}

function comparable(messages) {
  return messages.map(({ line, column, endLine = line, endColumn = column, suggestions, ...rest }) => ({
    place: [line, column, endLine, endColumn],
    suggestions: suggestions?.map(({ desc, messageId, fix }) => ({ desc, messageId, fix })),
    ...rest,
  }));
}

export async function expectSameReports(rule, code, config) {
  const expected = comparable(lintUnderEslint(rule, code, config));
  expect(expected.filter(({ ruleId }) => ruleId === 'test/rule')).not.toEqual([]);
  expect(comparable(await lintAdapted(rule, code, config))).toEqual(expected);
}

/** `probe(context, note)` gives listeners. What it notes, nodes and tokens by type and range, must be the same. */
export async function expectSameNotes(probe, code, { meta, ...config } = {}) {
  const brief = (_, value) => (value?.type && value.range ? `${value.type} ${value.range}` : value);
  const ruleFor = (notes) => ({
    meta,
    create: (context) => probe(context, (...values) => notes.push(JSON.parse(JSON.stringify(values, brief)))),
  });
  const [expected, actual] = [[], []];
  expect(lintUnderEslint(ruleFor(expected), code, config)).toEqual([]);
  expect(await lintAdapted(ruleFor(actual), code, config)).toEqual([]);
  expect(expected).not.toEqual([]);
  expected.forEach((note, index) => expect(actual[index]).toEqual(note));
  expect(actual).toHaveLength(expected.length);
}
