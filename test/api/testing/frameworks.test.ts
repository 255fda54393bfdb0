// Runs the built entry under each framework, from a project that has the package installed.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cleanEnvironment, project } from '../../support/project.ts';

const CASES = `
const rule = defineRule({
  name: 'no-string',
  needsTypes: true,
  messages: { found: 'This is a string.' },
  visit: ({ types, report }) => ({
    async ExpressionStatement({ expression: node }) {
      if ((await types.textOf(await types.of(node))) === 'string') report({ node, messageId: 'found' });
    },
  }),
});
new RuleTester().run(rule, {
  valid: ['1', { code: 'skipped(', skip: true }, { name: 'meant to fail', code: 'String(1)' }],
  invalid: [{ code: 'String(2)', errors: [{ messageId: 'found', column: 1 }] }],
});
new RuleTester().run('again', rule, { valid: [parseSnippet('2').source.text] });
`;

const IMPORTS = { defineRule: 'tslint-ng', parseSnippet: 'tslint-ng/ast', RuleTester: 'tslint-ng/testing' };
const testFile = (importOf) => Object.entries(IMPORTS).map(importOf).join('') + CASES;
const binOf = (file) => path.resolve('node_modules', file);

it.each([
  ['node:test', ['--test', '--test-reporter=tap', 'a.test.mjs', 'b.test.cjs'], /pass 6\n# fail 2\n.*\n# skipped 2/],
  ['vitest without globals', [binOf('vitest/vitest.mjs'), 'run'], /2 failed \| 6 passed \| 2 skipped/],
  ['jest', ['--experimental-vm-modules', binOf('jest/bin/jest.js'), '-i'], /2 failed, 2 skipped, 6 passed/],
])('works under %s, from an ES module and from CommonJS', (_name, args, summary) => {
  const { root, at } = project({
    // Jest would compile the package, since the link leads out of node_modules.
    'package.json': { jest: { transform: {}, testMatch: ['**/*.test.?js'], cache: false } },
    'a.test.mjs': testFile(([name, entry]) => `import { ${name} } from '${entry}';`),
    'b.test.cjs': testFile(([name, entry]) => `const { ${name} } = require('${entry}');`),
  });
  fs.mkdirSync(at('node_modules'));
  fs.symlinkSync(process.cwd(), at('node_modules/tslint-ng'), 'junction');
  const options = { cwd: root, env: cleanEnvironment({ NO_COLOR: '1' }), encoding: 'utf8', timeout: 110_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  expect(stdout + stderr).toMatch(summary);
  expect(stdout + stderr).toContain('1:1 This is a string. (found)');
  // A process that the checker kept alive would be ended by the timeout, with no status.
  expect(status).toBe(1);
});
