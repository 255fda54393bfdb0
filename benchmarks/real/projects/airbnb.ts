import { strictOptions } from '../../workloads.ts';
import type { RealProject } from '../project.ts';

/** Airbnb's style guide under ESLint 8, with the plugins of early 2024, on React DayPicker. */
export const airbnb: RealProject = {
  sources: { src: 'react-day-picker@9.4.4' },
  eslintArguments: ['--ext', '.js,.jsx,.ts,.tsx'],
  targets: { cold: 2 },
  files: {
    'package.json': {
      private: true,
      dependencies: { '@date-fns/tz': '1.2.0', 'date-fns': '4.1.0', react: '18.3.1' },
      devDependencies: {
        '@types/react': '18.3.33',
        '@typescript-eslint/eslint-plugin': '6.21.0',
        '@typescript-eslint/parser': '6.21.0',
        eslint: '8.57.0',
        'eslint-config-airbnb': '19.0.4',
        'eslint-config-prettier': '9.1.0',
        'eslint-import-resolver-typescript': '3.6.1',
        'eslint-plugin-import': '2.29.1',
        'eslint-plugin-jsx-a11y': '6.8.0',
        'eslint-plugin-react': '7.34.1',
        'eslint-plugin-react-hooks': '4.6.0',
        typescript: '5.3.3',
      },
    },
    'tsconfig.json': { compilerOptions: { ...strictOptions, jsx: 'react-jsx' }, include: ['src'] },
    '.eslintrc.json': {
      root: true,
      env: { browser: true, es2021: true },
      extends: [
        'airbnb',
        'airbnb/hooks',
        'plugin:@typescript-eslint/recommended',
        'plugin:import/typescript',
        'prettier',
      ],
      parser: '@typescript-eslint/parser',
      settings: { 'import/resolver': { typescript: {} } },
      rules: {
        'no-shadow': 'off',
        '@typescript-eslint/no-shadow': 'error',
        'no-use-before-define': 'off',
        '@typescript-eslint/no-use-before-define': 'error',
        'react/jsx-filename-extension': ['error', { extensions: ['.jsx', '.tsx'] }],
      },
    },
  },
};
