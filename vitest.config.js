import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tslint-ng$/, replacement: here('src/api/index.ts') },
      { find: 'tslint-ng/ast', replacement: here('src/syntax/ast/index.ts') },
      { find: 'tslint-ng/testing', replacement: here('src/api/testing/index.ts') },
      { find: '#estree', replacement: here('node_modules/@typescript-eslint/typescript-estree/dist') },
      { find: '#scope-manager', replacement: here('node_modules/@typescript-eslint/scope-manager/dist') },
      { find: '#native', replacement: here('node_modules/@typescript/native') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // These need the package registry, and have a config of their own.
    exclude: ['test/package/**'],
    globals: true,
    // Test files share the loaded parser and one checker process.
    isolate: false,
    // By default one core stays free, which on a machine with two halves the speed.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // For `npm run test:rules`. A rule that no test loads counts too.
    coverage: { include: ['rules/**/*.ts'], reporter: ['text-summary', 'html'], thresholds: { branches: 90 } },
  },
});
