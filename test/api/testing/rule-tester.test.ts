import { defineRule, option } from 'tslint-ng';
import { RuleTester } from 'tslint-ng/testing';

/** Reports each name that is a key of `renames`, with whatever `more` adds to the report. */
const renaming = (renames, more, messages = {}) =>
  defineRule({
    name: 'rename',
    fixable: true,
    restOptions: option.object({ a: option.number(), b: option.number() }),
    messages: { found: 'Found {{name}}.', use: 'Use {{name}}.', ...messages },
    visit: ({ report }) => ({
      Identifier(node) {
        const name = renames[node.name];
        const fix = (edit) => edit.replace(node, name);
        if (name) report({ node, messageId: 'found', data: { name: node.name }, ...more(fix, name) });
      },
    }),
  });
const fixing = (renames) => renaming(renames, (fix) => ({ fix }));
const suggesting = (renames) =>
  renaming(renames, (fix, name) => ({ suggestions: [{ messageId: 'use', data: { name }, fix }] }));

const reports = renaming({ a: 'b' }, () => ({}));
const fixes = fixing({ a: 'b' });
const fixesTwice = fixing({ a: 'b', b: 'c' });
const suggests = suggesting({ a: 'b' });
const typed = defineRule({
  name: 'show-type',
  needsTypes: true,
  messages: { type: '{{type}}' },
  visit: ({ types, report }) => ({
    async ExpressionStatement({ expression: node }) {
      report({ node, messageId: 'type', data: { type: await types.textOf(await types.of(node)) } });
    },
  }),
});

/** Declares the cases to a framework of our own, and gives a function for each that tells how it ends. */
function declared(rule, cases, config) {
  const tests = [];
  const run = (label) => (title, body) =>
    tests.push(() =>
      body().then(
        () => label,
        (error) => error.message,
      ),
    );
  const itSkip = (title) => tests.push(() => `skipped ${title}`);
  Object.assign(RuleTester, { describe: (_, body) => body(), it: run('passed'), itOnly: run('only'), itSkip });
  try {
    new RuleTester(config).run('a name', rule, cases);
  } finally {
    for (const name of ['describe', 'it', 'itOnly', 'itSkip']) RuleTester[name] = undefined;
  }
  return tests;
}

const outcomesOf = (...args) => Promise.all(declared(...args).map((test) => test()));

it.each([
  ['a count', reports, { code: 'a + a', errors: 2 }],
  ['texts and patterns', reports, { code: 'a + a', errors: ['Found a.', /found/i] }],
  [
    'an id, data and a position',
    reports,
    {
      code: '\n a',
      errors: [{ messageId: 'found', data: { name: 'a' }, line: 2, column: 2, endLine: 2, endColumn: 3 }],
    },
  ],
  ['marks alone', reports, '[|a|] + [|a|]'],
  ['marks and errors', reports, { code: '[|a|]', errors: [{ data: { name: 'a' } }] }],
  ['code that only looks marked', reports, { code: '/[|]/.test(a)', errors: 1 }],
  ['no change', reports, { code: '[|a|]', output: null, suggestions: null }],
  ['the last output', fixesTwice, { code: '[|a|]', output: 'c' }],
  ['the output of each pass', fixesTwice, { code: '[|a|]', output: ['b', 'c'] }],
  ['the suggestions of the case', suggests, { code: 'a + a', errors: 2, suggestions: ['b + a', { output: 'a + b' }] }],
  [
    'the suggestions of an error',
    suggests,
    { code: 'a', errors: [{ suggestions: [{ messageId: 'use', data: { name: 'b' }, desc: 'Use b.', output: 'b' }] }] },
  ],
  ['JSX by file name', reports, { code: '<p>{[|a|]}</p>', filename: 'view.jsx' }],
  [
    "JSX in ESLint's spelling",
    reports,
    { code: '<p>{[|a|]}</p>', languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  ],
  ['an absolute file name', typed, { code: '1 + 1', filename: import.meta.filename, errors: ['number'] }],
  [
    'an option that TypeScript 7 removed',
    typed,
    {
      code: "import { a } from 'lib/a'; a",
      files: { 'lib/a.ts': 'export const a = 1n;' },
      compilerOptions: { baseUrl: '.' },
      errors: ['1n'],
    },
  ],
  ['an installed package', typed, { code: "import chalk from 'chalk'; chalk.red('')", errors: ['string'] }],
])('passes a case with %s', async (_, rule, testCase) => {
  expect(await outcomesOf(rule, { invalid: [testCase] })).toEqual(['passed']);
});

it.each([
  ['A fix that does not parse', fixing({ a: '(' }), { output: '(' }, 'The fix gives code that does not parse.'],
  ['A later pass that does not parse', fixing({ a: 'b', b: '(' }), { output: 'b' }, 'does not parse'],
  ['A suggestion that does not parse', suggesting({ a: '(' }), { suggestions: ['('] }, 'does not parse'],
  ['Fixes that cycle', fixing({ a: 'b', b: 'a' }), { output: 'b' }, 'do not converge'],
  ['A fix that grows for ever', fixing({ a: '!a' }), { output: '!a' }, 'do not converge'],
  ['A fix that is not asserted', fixes, {}, 'The fix is not asserted.'],
  ['A fix in spite of a null output', fixes, { output: null }, 'although `output` is null'],
  ['Another output', fixes, { output: 'c' }, 'is not the `output`'],
  ['An output without a fix', reports, { output: 'b' }, 'is not the `output`'],
  ['A missing pass', fixesTwice, { output: ['c'] }, 'each pass'],
  ['A suggestion that is not asserted', suggests, {}, 'are not asserted'],
  ['A suggestion that a count leaves out', suggests, { errors: 1 }, 'are not asserted'],
  ['A suggestion in spite of null', suggests, { errors: [{ suggestions: null }] }, 'give other code'],
  ['A suggestion without an output', suggests, { suggestions: [{ messageId: 'use' }] }, 'needs its `output`'],
  ['A count of suggestions', suggests, { suggestions: 1 }, 'must be a list'],
  ['Another id of a suggestion', suggests, { suggestions: [{ messageId: 'found', output: 'b' }] }, 'another messageId'],
  ['An unfilled placeholder', renaming({ a: 'b' }, () => ({ data: {} })), {}, 'no value for {{name}}'],
  [
    'An unfilled placeholder of a suggestion',
    renaming({ a: 'b' }, (fix) => ({ suggestions: [{ messageId: 'use', fix }] })),
    { suggestions: ['b'] },
    'no value for {{name}}',
  ],
  [
    'A placeholder that cannot be filled',
    renaming({ a: 'b' }, () => ({}), { found: 'Found {{node.name}}.' }),
    {},
    'unfilled placeholder {{node.name}}',
  ],
  ['Another place', reports, { code: 'a + [|b|]' }, '1:1 Found a. (found)'],
  ['Another count', reports, { code: 'a', errors: 2 }, 'expects 2 reports'],
  ['Another id', reports, { errors: [{ messageId: 'use' }] }, 'another messageId'],
  ['Other data', reports, { errors: [{ data: { name: 'b' } }] }, 'other data'],
  ['Another text', reports, { errors: ['Found'] }, 'another text'],
  ['Another column', reports, { errors: [{ endColumn: 1 }] }, 'another endColumn'],
  ['Too few ids', reports, { code: '[|a|] + [|a|]', messageId: ['found'] }, '1 entry for 2 reports'],
  ['No expected report', reports, { code: 'b', errors: [] }, 'must expect a report'],
  ['A misspelt key', reports, { ouput: 'b' }, 'Did you mean "output"?'],
  ['A misspelt key of an error', reports, { errors: [{ messageID: 'use' }] }, 'Did you mean "messageId"?'],
  ['Options that the rule does not take', reports, { options: [{ a: 'one' }] }, 'number'],
  ['An unknown compiler option', typed, { compilerOptions: { strictNull: true } }, 'strictNull'],
  ['Code that does not parse', reports, { code: '[|a|] +' }, 'Parsing error'],
])('%s fails', async (_, rule, testCase, problem) => {
  const [outcome] = await outcomesOf(rule, { invalid: [{ code: '[|a|]', ...testCase }] });
  expect(outcome).toContain(problem);
});

it('fails a valid case that is reported, or that expects something', async () => {
  expect(await outcomesOf(reports, { valid: ['b', 'a', { code: 'c', errors: 1 }] })).toEqual([
    'passed',
    expect.stringContaining('should be valid'),
    expect.stringContaining('takes no "errors"'),
  ]);
});

it('fails a duplicate case, however it is written', async () => {
  const duplicate = expect.stringContaining('duplicate');
  const valid = [
    'b',
    { code: 'b', name: 'again' },
    { code: 'b', options: [{ a: 1, b: 2 }] },
    { options: [{ b: 2, a: 1 }], code: 'b' },
    { code: 'b', filename: 'file.js' },
  ];
  const outcomes = await outcomesOf(reports, { valid, invalid: ['[|a|]', { code: 'a', errors: 1 }] });
  expect(outcomes).toEqual(['passed', duplicate, 'passed', duplicate, 'passed', 'passed', duplicate]);
});

it("adds a case's files and compiler options to the tester's", async () => {
  const config = { files: { 'a.ts': 'export const a = [1];' }, compilerOptions: { noUncheckedIndexedAccess: true } };
  const testCase = {
    code: "import { a } from './a'; import { b } from 'b'; a[0]; b; document.title",
    files: { 'node_modules/b/index.d.ts': 'export const b: bigint;' },
    compilerOptions: { lib: ['es2020', 'dom'] },
    errors: ['number | undefined', 'bigint', 'string'],
  };
  expect(await outcomesOf(typed, { invalid: [testCase] }, config)).toEqual(['passed']);
});

it('keeps the types of cases apart when they run at once', async () => {
  const invalid = Array.from({ length: 20 }, (_, index) => ({ code: `const a = ${index}; a`, errors: [`${index}`] }));
  expect(await outcomesOf(typed, { invalid })).toEqual(invalid.map(() => 'passed'));
});

it('heeds skip and only', async () => {
  expect(await outcomesOf(reports, { valid: [{ code: 'a', skip: true }, 'b'] })).toEqual(['skipped a', 'passed']);
  const cases = { valid: ['b'], invalid: [{ code: '[|a|]', only: true }] };
  expect(await outcomesOf(reports, cases)).toEqual(['skipped b', 'only']);
});

describe('dependencyConstraints', () => {
  it.each([
    [{ chalk: '5', typescript: '7.0', node: '20' }, 'passed'],
    [{ chalk: '>=4 <99' }, 'passed'],
    [{ chalk: '999' }, 'skipped b (needs chalk >=999, found 5.'],
    [{ chalk: { range: '<5' } }, 'skipped b (needs chalk <5'],
    [{ typescript: '^6' }, 'skipped b (needs typescript ^6, found 7.'],
    [{ 'not-installed': '*' }, 'skipped b (needs not-installed *, found none)'],
  ])('decide by %j, on the tester or the case', async (dependencyConstraints, outcome) => {
    const outcomes = [
      ...(await outcomesOf(reports, { valid: [{ code: 'b', dependencyConstraints }] })),
      ...(await outcomesOf(reports, { valid: [{ code: 'b', dependencyConstraints: {} }] }, { dependencyConstraints })),
    ];
    expect(outcomes).toEqual([expect.stringContaining(outcome), expect.stringContaining(outcome)]);
  });

  it('must be ranges', () => {
    expect(() => declared(reports, { valid: ['b'] }, { dependencyConstraints: { chalk: 'new' } })).toThrow('chalk');
  });
});

it('refuses a run that would test nothing', () => {
  expect(() => declared(reports, { valid: [] })).toThrow('There is no case for rename.');
  expect(() => declared(reports, { valid: ['b'], invalids: [] })).toThrow('Did you mean "invalid"?');
  expect(() => declared({ create: () => ({}) }, { valid: ['b'] })).toThrow('`defineRule`');
});
