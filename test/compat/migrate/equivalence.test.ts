// Random flat configs must mean the same to ESLint, in `extends`, and as `migrate` writes them.
import js from '@eslint/js';
import { ESLint } from 'eslint';
import fc from 'fast-check';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { builtInRules } from '../../../src/rule/built-in-rules.ts';
import { ConfigFinder } from '../../../src/config/finder.ts';
import { withDefaults } from '../../../src/config/rule-entry.ts';
import { Folders } from '../../../src/base/files/folders.ts';
import { draftOf } from '../../../src/compat/migrate/config-text.ts';
import { translateEslint } from '../../../src/compat/migrate/eslint/translate.ts';
import { FileFinder } from '../../../src/run/plan/files.ts';
import { project } from '../../support/project.ts';

const FILES = ['', 'src/', 'src/deep/', 'test/', 'test/src/'].flatMap((folder) =>
  ['a.js', 'a.ts', 'b.tsx', 'a.test.ts', 'a.test.js', 'c.cjs'].map((name) => folder + name),
);

const glob = fc.constantFrom(
  ...['**/*.ts', '**/*.{ts,tsx}', '**/*.[jt]s', '**/*.ts?(x)', '*.js', 'a.ts', '**/a.*', '**/*.test.*', '**/*.test.ts'],
  ...[
    'src/**',
    'src/*',
    'src',
    'src/**/*.ts',
    '**/src/**',
    'test/**/*',
    '{src/deep,test}/*.js',
    './src/a.ts',
    '**/*.md',
  ],
);
const signedGlob = fc.oneof({ arbitrary: glob, weight: 4 }, { arbitrary: glob.map((each) => `!${each}`), weight: 1 });

const OPTIONS = {
  eqeqeq: ['smart', 'always'],
  'no-empty': [{ allowEmptyCatch: true }, {}],
  'no-undef': [{ typeof: true }],
  'no-use-before-define': [{ functions: false }, 'nofunc'],
  '@typescript-eslint/no-use-before-define': [{ classes: false }, { functions: true }],
  '@typescript-eslint/ban-ts-comment': [{ 'ts-ignore': false }],
};
const severity = fc.constantFrom('off', 'warn', 2);
const entries = Object.entries(OPTIONS).map(([name, options]) => [
  name,
  fc.oneof(severity, fc.tuple(severity, fc.constantFrom(...options))),
]);

const presetRules = ['recommended', 'strict', 'stylistic'].map((name) => tseslint.configs[name].at(-1).rules);
const block = fc.record(
  {
    basePath: fc.constantFrom('.', '.', 'src'),
    files: fc.array(fc.oneof(signedGlob, fc.tuple(glob, signedGlob)), { minLength: 1, maxLength: 2 }),
    ignores: fc.array(signedGlob, { maxLength: 3 }),
    rules: fc.oneof(
      { arbitrary: fc.record(Object.fromEntries(entries), { requiredKeys: [] }), weight: 3 },
      fc.constantFrom(js.configs.recommended.rules, tseslint.configs.eslintRecommended.rules, ...presetRules),
    ),
    languageOptions: fc.record({ globals: fc.record({ app: fc.constantFrom('readonly', 'writable', 'off') }) }),
  },
  { requiredKeys: ['rules'] },
);
const globalIgnores = fc.record({
  ignores: fc.array(fc.constantFrom('src', 'test/', 'src/*', '**/*.js', 'src/**', '!src/a.ts', '!src/deep', '!a.js'), {
    maxLength: 2,
  }),
});

/** Their defaults are not ours, which another test covers. */
const OTHER_DEFAULTS = ['no-unused-vars'];

function expectedRules(rules) {
  const on = [...builtInRules].flatMap(([id, rule]) => {
    const [level, ...options] = [rules[`@typescript-eslint/${id}`], rules[id]].find((entry) => entry?.[0]) ?? [];
    return level ? [[id, { severity: level, options: withDefaults(rule, options) }]] : [];
  });
  return comparable(Object.fromEntries(on));
}

function comparable(rules) {
  const on = Object.entries(rules).filter(([, { severity }]) => severity);
  return Object.fromEntries(on.map(([id, entry]) => [id, OTHER_DEFAULTS.includes(id) ? entry.severity : entry]));
}

async function meaningOf(config, { root, at }) {
  const folders = new Folders();
  const configs = new ConfigFinder({ cwd: root, config }, folders);
  const finder = new FileFinder(root, folders, configs);
  const meaning = {};
  for (const file of FILES) {
    const { rules, globals } = (await configs.configIn(root)).settingsFor(at(file));
    if (await finder.accepts(at(file))) meaning[file] = { rules: comparable(rules), app: globals.app };
  }
  return meaning;
}

async function meaningToEslint(objects, { root, at }) {
  const base = { files: ['**/*.{js,cjs,ts,tsx}'], plugins: { '@typescript-eslint': tseslint.plugin } };
  const eslint = new ESLint({ cwd: root, overrideConfigFile: true, overrideConfig: [base, ...objects] });
  const meaning = {};
  for (const file of FILES) {
    const config = await eslint.calculateConfigForFile(at(file));
    if (config) meaning[file] = { rules: expectedRules(config.rules ?? {}), app: config.languageOptions.globals?.app };
  }
  return meaning;
}

test('a flat config means the same to ESLint, in `extends` and as it is written', async () => {
  const folder = project();
  const property = fc.asyncProperty(
    fc.array(block, { minLength: 1, maxLength: 6 }),
    globalIgnores,
    async (blocks, ignores) => {
      folder.write({ 'flat.json': [...blocks, ignores] });
      const objects = JSON.parse(folder.read('flat.json'));
      const expected = await meaningToEslint(
        objects.map((each) => ({ ...each, basePath: folder.at(each.basePath ?? '') })),
        folder,
      );
      const { config } = await translateEslint(folder.at('flat.json'), folder.root);
      expect(await meaningOf({ extends: ['./flat.json'] }, folder)).toEqual(expected);
      expect(await meaningOf(JSON.parse(draftOf(config, folder.root).text), folder)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 60 });
});
