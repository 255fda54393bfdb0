import fs from 'node:fs';
import path from 'node:path';
import { installOnce, writeJson } from './work-folder.ts';
import { installWorkload } from './workloads.ts';

/** A project that ESLint lints today. */
export interface Setup {
  /** The name of the installed packages, and those. */
  packages: readonly [name: string, dependencies: Record<string, string>];
  /** Writes the sources to `src`, and the config that is migrated. */
  fill: (folder: string) => void;
  eslintArguments: readonly string[];
}

const TYPESCRIPT_ESLINT = [
  'flat',
  { eslint: '10.17.0', '@eslint/js': '10.0.1', 'typescript-eslint': '8.76.0', typescript: '6.0.3' },
] as const;

const AIRBNB = [
  'airbnb',
  {
    eslint: '8.57.1',
    'eslint-config-airbnb-base': '15.0.0',
    'eslint-config-prettier': '9.1.2',
    'eslint-plugin-import': '2.32.0',
    '@typescript-eslint/eslint-plugin': '8.76.0',
    '@typescript-eslint/parser': '8.76.0',
    typescript: '6.0.3',
  },
] as const;

const FLAT_CONFIG = `import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

export default defineConfig(js.configs.recommended, tseslint.configs.strictTypeChecked, tseslint.configs.stylisticTypeChecked, {
  languageOptions: { parserOptions: { projectService: true } },
});
`;

const AIRBNB_CONFIG = { root: true, extends: ['airbnb-base', 'prettier'], parserOptions: { ecmaVersion: 'latest' } };

/** What a team adds to make a JavaScript style guide fit for TypeScript, and `migrate` does by itself. */
const AIRBNB_FOR_TYPESCRIPT = `const { rules: twins } = require('@typescript-eslint/eslint-plugin');
const rules = Object.assign({}, ...require('eslint-config-airbnb-base').extends.map((file) => require(file).rules));
// That is the default of ESLint 8, but not of the twin.
rules['no-unused-vars'][1].caughtErrors = 'none';
const swapped = Object.keys(rules)
  .filter((name) => twins[name])
  .flatMap((name) => [[name, 'off'], ['@typescript-eslint/' + name, rules[name]]]);
const covered = ['named', 'no-named-as-default-member'].map((name) => ['import/' + name, 'off']);

module.exports = {
  extends: ['plugin:import/typescript'],
  plugins: ['@typescript-eslint'],
  parserOptions: { projectService: true },
  rules: { ...Object.fromEntries([...swapped, ...covered]), 'import/extensions': ['error', 'ignorePackages', { ts: 'never' }] },
};
`;

function copyRxjs(folder: string): void {
  const { folder: rxjs } = installWorkload('rxjs');
  for (const name of ['src', 'tsconfig.json'])
    fs.cpSync(path.join(rxjs, name), path.join(folder, name), { recursive: true });
}

function copyJavaScript(folder: string): void {
  const versions = { axios: '1.7.9', mongoose: '8.9.5' };
  const installed = installOnce('workloads/axios-1.7.9-mongoose-8.9.5', versions);
  for (const name of Object.keys(versions)) {
    fs.cpSync(path.join(installed, 'node_modules', name, 'lib'), path.join(folder, 'src', name), { recursive: true });
  }
}

export const setups: Readonly<Record<string, Setup>> = {
  'typescript-eslint': {
    packages: TYPESCRIPT_ESLINT,
    fill(folder) {
      copyRxjs(folder);
      fs.writeFileSync(path.join(folder, 'eslint.config.mjs'), FLAT_CONFIG);
    },
    eslintArguments: [],
  },
  'airbnb-js': {
    packages: AIRBNB,
    fill(folder) {
      copyJavaScript(folder);
      writeJson(path.join(folder, '.eslintrc.json'), AIRBNB_CONFIG);
    },
    eslintArguments: [],
  },
  'airbnb-ts': {
    packages: AIRBNB,
    fill(folder) {
      copyRxjs(folder);
      writeJson(path.join(folder, '.eslintrc.json'), { ...AIRBNB_CONFIG, parser: '@typescript-eslint/parser' });
      fs.writeFileSync(path.join(folder, 'for-typescript.cjs'), AIRBNB_FOR_TYPESCRIPT);
    },
    eslintArguments: ['--ext', '.ts', '--config', 'for-typescript.cjs'],
  },
};
