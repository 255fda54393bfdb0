import { strictOptions } from '../../workloads.ts';
import type { RealProject } from '../project.ts';

const tsconfig = { compilerOptions: { ...strictOptions, jsx: 'react-jsx' }, include: ['src'] };

const manifest = (name: string, dependencies: object = {}): object => ({
  name,
  version: '0.0.0',
  type: 'module',
  exports: './src/index.ts',
  dependencies,
  devDependencies: { '@repo/eslint-config': 'workspace:*' },
});

const using = (entry: string): string => `import { config } from '@repo/eslint-config/${entry}';

export default config;
`;

/** A pnpm workspace in Turborepo's layout: only the shared config depends on the plugins, and the root has no config. */
export const workspace: RealProject = {
  pnpm: '10.34.10',
  sources: {
    'packages/react-router/src': '@tanstack/react-router@1.120.5',
    'packages/router-core/src': '@tanstack/router-core@1.120.5',
    'packages/server/src': '@trpc/server@11.4.3',
  },
  // One process for all packages is the fastest way to run ESLint here.
  eslintArguments: ['--flag', 'v10_config_lookup_from_file'],
  files: {
    'package.json': { private: true, devDependencies: { eslint: '9.39.5', turbo: '2.5.4', typescript: '5.9.3' } },
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
    'turbo.json': { tasks: { lint: {} } },
    'packages/eslint-config/package.json': {
      name: '@repo/eslint-config',
      version: '0.0.0',
      type: 'module',
      exports: { './base': './base.js', './react': './react.js' },
      devDependencies: {
        '@eslint/js': '9.39.5',
        eslint: '9.39.5',
        'eslint-config-prettier': '10.2.0',
        'eslint-plugin-react': '7.37.5',
        'eslint-plugin-react-hooks': '5.2.0',
        'eslint-plugin-turbo': '2.5.4',
        globals: '16.3.0',
        typescript: '5.9.3',
        'typescript-eslint': '8.76.0',
      },
    },
    'packages/eslint-config/base.js': `import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import turbo from 'eslint-plugin-turbo';
import tseslint from 'typescript-eslint';

export const config = [
  js.configs.recommended,
  prettier,
  ...tseslint.configs.recommended,
  { plugins: { turbo }, rules: { 'turbo/no-undeclared-env-vars': 'warn' } },
  { ignores: ['dist/**'] },
];
`,
    'packages/eslint-config/react.js': `import react from 'eslint-plugin-react';
import hooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { config as base } from './base.js';

export const config = [
  ...base,
  react.configs.flat.recommended,
  {
    languageOptions: { globals: globals.browser },
    plugins: { 'react-hooks': hooks },
    settings: { react: { version: 'detect' } },
    rules: { ...hooks.configs.recommended.rules, 'react/react-in-jsx-scope': 'off' },
  },
];
`,
    'packages/react-router/package.json': manifest('@tanstack/react-router', {
      '@tanstack/history': '1.115.0',
      '@tanstack/router-core': 'workspace:*',
      '@types/react': '18.3.33',
      react: '18.3.1',
    }),
    'packages/react-router/tsconfig.json': tsconfig,
    'packages/react-router/eslint.config.js': using('react'),
    'packages/router-core/package.json': manifest('@tanstack/router-core', { '@tanstack/history': '1.115.0' }),
    'packages/router-core/tsconfig.json': tsconfig,
    'packages/router-core/eslint.config.js': using('base'),
    'packages/server/package.json': manifest('@trpc/server'),
    'packages/server/tsconfig.json': tsconfig,
    'packages/server/eslint.config.js': using('base'),
  },
};
