import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  { ignores: ['coverage', 'dist', '**/*.generated.ts', 'test/released/records'] },
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  {
    languageOptions: { globals: globals.node, parserOptions: { projectService: true } },
    // Node types are compared as strings, so that no rule loads their enum. The compiler still checks the spelling.
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  // Tests have no type annotations.
  { files: ['test/**', '**/*.{js,cjs,mjs}'], extends: [tseslint.configs.disableTypeChecked] },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
