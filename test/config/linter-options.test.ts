import { expect, test } from 'vitest';
import { Folders } from '../../src/base/files/folders.ts';
import { ConfigFinder } from '../../src/config/finder.ts';
import { lintFile } from '../../src/engine/lint-file.ts';
import { builtInRuleSet } from '../../src/rule/built-in-rules.ts';
import { planRun } from '../../src/run/plan/plan.ts';
import { forRules } from '../../src/syntax/compiler-options.ts';
import { project } from '../support/project.ts';

/** Each problem as `severity rule`. */
async function problemsIn(text, config, { name = 'a.tsx', options = {}, ...choice } = {}) {
  const { root, at } = project();
  const settings = (await new ConfigFinder({ cwd: root, config, ...choice }, new Folders()).configIn(root)).settingsFor(
    at(name),
  );
  const { messages } = await lintFile(
    { path: at(name), text, settings, compilerOptions: forRules(options) },
    builtInRuleSet,
  );
  return messages.map(({ severity, ruleId, messageId }) => `${severity} ${ruleId ?? messageId}`);
}

test('`inlineConfig` holds per file, and the flag wins over it', async () => {
  const config = { rules: { eqeqeq: 2 }, inlineConfig: false, overrides: [{ files: 'b.ts', inlineConfig: true }] };
  const text = 'a == b; // eslint-disable-line eqeqeq';
  expect(await problemsIn(text, config)).toEqual(['2 eqeqeq']);
  expect(await problemsIn(text, config, { name: 'b.ts' })).toEqual([]);
  expect(await problemsIn(text, config, { inlineConfig: true })).toEqual([]);
  expect(await problemsIn(text, config, { name: 'b.ts', inlineConfig: false })).toEqual(['2 eqeqeq']);
});

test.each([
  [undefined, ['1 unusedDisable']],
  ['error', ['2 unusedDisable']],
  ['off', []],
])('`unusedDisableComments`: %s', async (unusedDisableComments, problems) => {
  expect(await problemsIn('a; // eslint-disable-line eqeqeq', { unusedDisableComments })).toEqual(problems);
});

test('`ts/` names a rule of typescript-eslint', async () => {
  const text = 'let a: any; // eslint-disable-line ts/no-explicit-any\nlet b: any;';
  expect(await problemsIn(text, { rules: { 'ts/no-explicit-any': 1 } })).toEqual(['1 no-explicit-any']);
});

test('a pragma makes JSX use its variable under the automatic runtime', async () => {
  const rules = { 'no-unused-vars': 2, 'react/jsx-uses-react': 2, 'react/jsx-uses-vars': 2 };
  const how = { options: { jsx: 'react-jsx' } };
  const text = 'import React from "react"; export default <p />;';
  expect(await problemsIn(text, { rules }, how)).toEqual(['2 no-unused-vars']);
  expect(await problemsIn(text, { rules, settings: { react: { pragma: 'React' } } }, how)).toEqual([]);
  expect(await problemsIn('/** @jsx h */ import h from "h"; export default <p />;', { rules }, how)).toEqual([]);
});

test('`project` comes before the nearest tsconfig, for the files that it includes', async () => {
  const { root, at } = project({
    'a.ts': '',
    'b.ts': '',
    'tsconfig.json': {},
    'config/lint.json': { files: ['../a.ts'] },
  });
  const tsconfigs = async (choice) => {
    const { jobs } = await planRun({ cwd: root, paths: ['.'], config: { project: 'config/lint.json' }, ...choice });
    return Object.fromEntries(jobs.flatMap((job) => job.files.map(({ path }) => [path, job.project.file])));
  };
  expect(await tsconfigs()).toEqual({ [at('a.ts')]: at('config/lint.json'), [at('b.ts')]: at('tsconfig.json') });
  expect((await tsconfigs({ project: 'tsconfig.json' }))[at('a.ts')]).toBe(at('tsconfig.json'));
});

test.each(['camelcase', 'react/jsx-key', 'import-x/first'])(
  'a comment for %s, which is off, may be for ESLint',
  async (name) => {
    const text = `a; // eslint-disable-line ${name}`;
    expect(await problemsIn(text, {})).toEqual([]);
    expect(await problemsIn(text, { rules: { [name]: 2 } })).toEqual(['1 unusedDisable']);
    expect(await problemsIn(text, { unusedDisableComments: 'warn' })).toEqual(['1 unusedDisable']);
    expect(await problemsIn(text.replace('eslint', 'tslint-ng'), {})).toEqual(['1 unusedDisable']);
  },
);
