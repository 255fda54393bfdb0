import type { ConfigFile } from './schema.ts';

/** What applies where there is no config. `init` writes it out. */
export const DEFAULT_CONFIG: ConfigFile = {
  extends: ['js-recommended', 'recommended-type-checked'],
  environments: ['browser', 'node'],
  ignores: [],
  rules: {},
  overrides: [
    {
      files: ['*.{test,spec}.*', 'test', 'tests', 'spec', '__tests__', '__mocks__'],
      environments: ['jest', 'mocha', 'vitest'],
    },
    {
      // In plain JavaScript each parameter is `any`, and `require` may be the only way to import.
      files: ['*.{js,jsx,mjs,cjs}'],
      rules: {
        'no-require-imports': 'off',
        'no-unsafe-argument': 'off',
        'no-unsafe-assignment': 'off',
        'no-unsafe-call': 'off',
        'no-unsafe-member-access': 'off',
        'no-unsafe-return': 'off',
      },
    },
  ],
};
