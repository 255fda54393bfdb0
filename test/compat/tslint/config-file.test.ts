import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTslintConfig } from '../../../src/compat/tslint/config-file.ts';
import { project } from '../../support/project.ts';

const { Configuration } = createRequire(import.meta.url)('tslint');

const options = fc.constantFrom(1, 'word', [], [1, ['a']], { key: 1 }, null);
const severity = fc.constantFrom('default', 'error', 'warning', 'WARN', 'off', 'none');
const entry = fc.oneof(
  fc.constantFrom(true, false, null, [], [true], [true, 1, [2]], [false, 1], 'off', ['error', 1]),
  fc.record({ severity, options }, { requiredKeys: [] }),
);
const rules = fc.dictionary(fc.constantFrom('curly', 'forin', 'radix'), entry, { noNullPrototype: true });
const config = fc.record(
  {
    defaultSeverity: fc.constantFrom('error', 'warning', 'off'),
    rules,
    jsRules: fc.oneof(rules, fc.boolean()),
    linterOptions: fc.constantFrom({ exclude: ['a/**'] }, { exclude: 'b.ts' }, { format: 'json' }),
  },
  { requiredKeys: [] },
);

test('a chain of configs means what it means to TSLint', async () => {
  const { at, write } = project();
  const theirs = (map) =>
    Configuration.convertRuleOptions(map)
      .filter(({ ruleSeverity }) => ruleSeverity !== 'off')
      .map(({ ruleName, ruleSeverity, ruleArguments }) => [ruleName, ruleSeverity === 'error' ? 2 : 1, ruleArguments]);
  const ours = (map) =>
    [...map].filter(([, each]) => each.severity > 0).map(([name, each]) => [name, each.severity, each.options]);
  const property = fc.asyncProperty(config, config, config, async (top, first, second) => {
    write({
      'tslint.json': { extends: ['./base/first.json', './second.yaml'], ...top },
      'base/first.json': first,
      'second.yaml': second,
    });
    const expected = Configuration.loadConfigurationFromPath(at('tslint.json'));
    const { rules, jsRules, exclude } = await readTslintConfig(at('tslint.json'));
    expect(ours(rules).sort()).toEqual(theirs(expected.rules).sort());
    expect(ours(jsRules).sort()).toEqual(theirs(expected.jsRules).sort());
    expect(exclude?.globs.map((glob) => `${exclude.folder}/${glob}`)).toEqual(expected.linterOptions.exclude);
  });
  await fc.assert(property, { seed: 8, numRuns: 100 });
});

test.each([
  [{ 'tslint.json': '{ "rules": ' }, /tslint\.json:1:12: This is not valid JSON/],
  [{ 'tslint.json': { rules: ['curly'] } }, /tslint\.json: rules: Expected an object/],
  [{ 'tslint.json': { extends: 'team' } }, /tslint\.json: extends: "team" was not found/],
  [{ 'tslint.json': { extends: 'tslint:best' } }, /TSLint has no preset "tslint:best"/],
  [{ 'tslint.json': { extends: './tslint.json' } }, /extend each other/],
  [{ 'tslint.json': { extends: './a.yaml' }, 'a.yaml': 'rules: [' }, /a\.yaml could not be loaded/],
  [{ 'tslint.json': { rulesDirectory: './rules' } }, /rulesDirectory: The folder ".\/rules" was not found/],
])('a mistake names its file: %j', async (files, message) => {
  await expect(readTslintConfig(project(files).at('tslint.json'), process.cwd())).rejects.toThrow(message);
});

test.each([{ defaultSeverity: 'warnig' }, { rules: { curly: { severity: 'warnig' } } }])(
  'a misspelt severity is a mistake: %j',
  async (config) => {
    const { at } = project({ 'tslint.json': config });
    await expect(readTslintConfig(at('tslint.json'))).rejects.toThrow(/tslint\.json: A severity is .*"warnig"/);
  },
);
