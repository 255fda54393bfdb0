import { expect, test } from 'vitest';
import { installed, migrated } from './support.ts';

const flat = (...objects) => migrated({ 'flat.json': objects });

test('a base rule that is off and its twin that is on give the one rule, in either order', async () => {
  const twin = { rules: { '@typescript-eslint/no-shadow': ['warn', { hoist: 'all' }] } };
  const base = { rules: { 'no-shadow': 'off' } };
  for (const { config, runners } of [await flat(twin, base), await flat(base, twin)]) {
    expect(config).toEqual({ rules: { 'no-shadow': ['warn', { hoist: 'all' }] } });
    expect(runners).toEqual({ '@typescript-eslint/no-shadow': 'native' });
  }
});

test("a base rule keeps its own defaults and its options' meaning", async () => {
  const { config } = await flat({
    rules: {
      'class-methods-use-this': [2, { ignoreClassesWithImplements: 'all' }],
      'max-params': [2, 5],
      'no-empty-function': [2, { allow: ['privateConstructors'] }],
      'no-shadow': 2,
      'no-unused-vars': [2, 'local'],
    },
  });
  expect(config.rules).toEqual({
    'class-methods-use-this': ['error', { ignoreClassesThatImplementAnInterface: true }],
    'max-params': ['error', { max: 5 }],
    'no-empty-function': ['error', { allow: ['private-constructors'] }],
    'no-shadow': ['error', { hoist: 'functions' }],
    'no-unused-vars': ['error', { ignoreUsingDeclarations: false, vars: 'local' }],
  });
});

test('rules keep the defaults of the versions that they ran under', async () => {
  const rules = { 'no-inner-declarations': 2, 'no-useless-computed-key': 2, '@typescript-eslint/no-unused-vars': 2 };
  const old = await migrated({
    '.eslintrc.json': { root: true, rules },
    ...installed('@typescript-eslint/eslint-plugin', '{}', '6.21.0'),
  });
  expect(old.config.rules).toEqual({
    'no-inner-declarations': ['error', 'functions', { blockScopedFunctions: 'disallow' }],
    'no-unused-vars': ['error', { caughtErrors: 'none' }],
    'no-useless-computed-key': ['error', { enforceForClassMembers: false }],
  });
  expect((await flat({ rules })).config.rules).toEqual({
    'no-inner-declarations': 'error',
    'no-unused-vars': 'error',
    'no-useless-computed-key': 'error',
  });
});

test('an option that we reject is left out and named', async () => {
  const { config, notes } = await flat({
    rules: { 'max-params': [2, { max: 2, countThis: 'never' }], eqeqeq: [2, 'new'] },
  });
  expect(config.rules).toEqual({ eqeqeq: 'error', 'max-params': ['error', { max: 2 }] });
  expect(notes).toEqual([expect.stringMatching(/countThis of max-params/), expect.stringMatching(/'new' of eqeqeq/)]);
});

test('a retired rule becomes its successors', async () => {
  const { config, account } = await flat({
    rules: {
      '@typescript-eslint/ban-types': [2, { types: { '{}': false, Old: 'Use New.' } }],
      '@typescript-eslint/no-var-requires': 1,
    },
  });
  expect(config.rules).toEqual({
    'no-require-imports': ['warn', { allowAsImport: true }],
    'no-restricted-types': ['error', { types: { Old: 'Use New.' } }],
    'no-unsafe-function-type': 'error',
    'no-wrapper-object-types': 'error',
  });
  expect(account[0]).toMatchObject({ fate: 'native', becomes: ['no-require-imports'] });
});

test('each rule that is on somewhere is accounted for, and no other', async () => {
  const { runners } = await flat(
    { rules: { curly: 2, yoda: 2, semi: 2, 'no-sync': 1, 'gone/rule': 2, 'prettier/prettier': 2, 'no-var': 0 } },
    { files: ['*.ts'], rules: { '@typescript-eslint/indent': 2, '@typescript-eslint/typedef': 2, curly: 0 } },
    { files: ['**/*.json'], language: 'json/json', rules: { 'json/no-empty-keys': 2 } },
    { rules: { yoda: 0 } },
  );
  expect(runners).toEqual({
    curly: 'native',
    semi: 'formatter',
    'prettier/prettier': 'formatter',
    '@typescript-eslint/indent': 'formatter',
    'no-sync': 'unsupported',
    'gone/rule': 'unsupported',
    '@typescript-eslint/typedef': 'unsupported',
    'json/no-empty-keys': 'unsupported',
  });
});

test('`new-cap` allows `new this.constructor()`, as it did in ESLint 8', async () => {
  const rules = { 'new-cap': [2, { newIsCapExceptions: ['own'] }] };
  const { config } = await migrated({ '.eslintrc.json': { root: true, rules } });
  expect(config.rules['new-cap']).toEqual(['error', { newIsCapExceptions: ['own', 'constructor'] }]);
});
