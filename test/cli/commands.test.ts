import path from 'node:path';
import { builtInRules } from '../../src/rule/built-in-rules.ts';
import { describeRules } from '../../src/cli/rules.ts';
import { project, tsconfig } from '../support/project.ts';

describe('rules', () => {
  test('lists every rule, in words and as JSON', async () => {
    const names = [...builtInRules.keys()];
    expect((await describeRules([])).match(/(?<=^ {2})\S+/gm).sort()).toEqual(names);
    expect(JSON.parse(await describeRules([], 'json')).map(({ name }) => name)).toEqual(names);
  });

  test('explains one, by either spelling', () => {
    const { status, stdout } = project().run(['rules', '@typescript-eslint/no-shadow']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^# no-shadow\n.*## Options.*`hoist`/s);
  });

  test('says what an unknown name may have meant', async () => {
    await expect(describeRules(['no-shadw'])).rejects.toThrow('Did you mean "no-shadow"?');
    await expect(describeRules(['no-empty-interface'])).rejects.toThrow('Use "no-empty-object-type".');
  });
});

describe('config', () => {
  const FILES = {
    'tslint-ng.config.json': {
      extends: ['recommended', './team.json'],
      ignores: ['tools'],
      overrides: [{ files: 'src', globals: { APP: 'readonly' }, rules: { 'no-shadow': 'warn' } }],
    },
    'team.json': { rules: { 'no-shadow': ['error', { hoist: 'all' }], eqeqeq: 'error' } },
    'tsconfig.json': { files: [], references: [{ path: 'tsconfig.app.json' }] },
    'tsconfig.app.json': tsconfig({}, { include: ['src'] }),
    'src/a.ts': '',
    'tools/b.ts': '',
  };

  test('says where each setting came from', () => {
    const { run, at } = project(FILES);
    const override = 'tslint-ng.config.json, overrides[0]';
    expect(JSON.parse(run(['config', 'src/a.ts', '--rule', 'no-eval', '--format', 'json']).stdout)).toMatchObject({
      isLinted: true,
      config: at('tslint-ng.config.json'),
      tsconfig: at('tsconfig.app.json'),
      isInTsconfig: true,
      globals: { APP: { value: 'readonly', from: override } },
      rules: {
        eqeqeq: { from: 'team.json' },
        'no-eval': { from: '--rule' },
        'no-explicit-any': { from: 'preset recommended' },
        'no-shadow': { value: ['warn', { hoist: 'all' }], from: override },
      },
    });
  });

  test('says when a file is ignored or outside its tsconfig', () => {
    expect(project(FILES).run(['config', 'tools/b.ts']).stdout.split('\n').slice(0, 3)).toEqual([
      `file: ${path.join('tools', 'b.ts')} (not linted: it is ignored, or no source file)`,
      'config: tslint-ng.config.json',
      'tsconfig: tsconfig.app.json (it does not include the file, but lends its options)',
    ]);
  });
});

test.each([
  [['config', 'absent.ts'], 'The file absent.ts does not exist.'],
  [['check', '--config', 'absent.json'], 'absent.json could not be read: no such file or directory.'],
  [['check', '--project', 'absent.json'], 'absent.json could not be read: no such file or directory.'],
  [
    ['check', '--rule', 'no-shadw'],
    '--rule no-shadw: There is no rule "no-shadw". Did you mean "no-shadow"? If it is a core rule of ESLint, install the package "eslint", and it will run from there.',
  ],
])('%j is bad usage', (args, message) => {
  expect(project({ 'a.ts': '' }).run(args)).toMatchObject({ status: 2, stdout: '', stderr: `tslint-ng: ${message}\n` });
});
