import type { RealProject } from '../project.ts';

/** typescript-eslint's typed preset and Prettier's plugin, as in a new NestJS app, on two packages of LoopBack. */
export const nest: RealProject = {
  sources: { 'src/context': '@loopback/context@7.0.14', 'src/repository': '@loopback/repository@7.0.14' },
  files: {
    'package.json': {
      private: true,
      dependencies: { '@loopback/core': '6.1.11', '@loopback/repository': '7.0.14' },
      devDependencies: {
        '@eslint/js': '9.39.5',
        '@types/lodash': '4.17.16',
        '@types/node': '20.19.43',
        eslint: '9.39.5',
        'eslint-config-prettier': '10.2.0',
        'eslint-plugin-prettier': '5.5.7',
        globals: '16.3.0',
        prettier: '3.6.2',
        typescript: '5.9.3',
        'typescript-eslint': '8.76.0',
      },
    },
    'tsconfig.json': {
      compilerOptions: {
        module: 'nodenext',
        moduleResolution: 'nodenext',
        target: 'es2023',
        types: ['node'],
        emitDecoratorMetadata: true,
        experimentalDecorators: true,
        skipLibCheck: true,
        strictNullChecks: true,
        noImplicitAny: false,
        outDir: './dist',
      },
    },
    '.prettierrc': { singleQuote: true, trailingComma: 'all' },
    'eslint.config.mjs': `import eslint from '@eslint/js';
import prettier from 'eslint-plugin-prettier/recommended';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['eslint.config.mjs'] },
  eslint.configs.recommended,
  ...tseslint.configs.recommendedTypeChecked,
  prettier,
  {
    languageOptions: {
      globals: { ...globals.node, ...globals.jest },
      sourceType: 'commonjs',
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-floating-promises': 'warn',
      '@typescript-eslint/no-unsafe-argument': 'warn',
    },
  },
);
`,
  },
};
