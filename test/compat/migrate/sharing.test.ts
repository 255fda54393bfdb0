import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Folders } from '../../../src/base/files/folders.ts';
import { draftsFor } from '../../../src/compat/migrate/sharing/drafts.ts';
import { ConfigFinder } from '../../../src/config/finder.ts';
import { project } from '../../support/project.ts';

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const section = {
  extends: fc.constant(['js-recommended']),
  rules: some({ eqeqeq: fc.constantFrom('warn', ['error', 'smart']), 'no-debugger': fc.constantFrom('off', 'warn') }),
  sourceType: fc.constantFrom('script', 'module'),
  globals: some({ app: fc.constantFrom('readonly', 'off') }),
};
const override = some(section).map((settings) => ({ files: ['*.ts'], ...settings }));
const config = some({ ...section, overrides: fc.array(override, { maxLength: 2 }) });

test('each package has the same settings after its config was split', async () => {
  const { root, at, write } = project({ 'lint/base.js': '', 'lint/web.js': '' });
  const settingsIn = async (name, choice) => {
    const loaded = await new ConfigFinder({ cwd: at(name), ...choice }, new Folders()).configIn(at(name));
    return ['a.js', 'a.ts'].map((file) => loaded.settingsFor(at(`${name}/${file}`)));
  };
  const entries = { a: 'base', b: 'web', c: 'web' };
  for (const [name, entry] of Object.entries(entries)) write({ [`${name}/eslint.config.js`]: `'../lint/${entry}.js'` });
  const sharedCounts = new Set();
  const property = fc.asyncProperty(config, config, config, async (base, web, own) => {
    const configs = { a: base, b: { ...base, ...web }, c: { ...base, ...web, ...own } };
    const migrations = Object.entries(configs).map(([name, config]) => {
      return { linter: 'eslint', folder: at(name), file: at(`${name}/eslint.config.js`), config };
    });
    const drafts = await draftsFor(migrations, root);
    sharedCounts.add(drafts.length - migrations.length);
    write(Object.fromEntries(drafts.map(({ path, text }) => [path.slice(root.length), text])));
    for (const [name, config] of Object.entries(configs)) {
      expect(await settingsIn(name)).toEqual(await settingsIn(name, { config }));
    }
  });
  await fc.assert(property, { seed: 15, numRuns: 100 });
  expect([...sharedCounts].sort()).toEqual([0, 1, 2]);
});
