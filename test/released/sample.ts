// A project for a release to write its files in. The stored baselines describe these very texts, so never edit them.
const repeated = 'debugger;\n'.repeat(5);

export const SOURCES = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "lib": ["esnext"], "types": [], "allowJs": true } }',
  'src/orders.ts': `export async function load(id: any): Promise<string> {
  var label = "order";
  let total = 0;
  const unused = [1, , 2];
  Promise.resolve(total);
  await label;
  id.first; id.second();
  return id;
}
export const count: number = 'many';
// @ts-ignore
export type Callback = Function | {};
`,
  'src/windows.ts':
    '\uFEFFexport function f(list: number[]): void {\r\n\tdelete list[0];\r\n\tthrow "grüße 😀";\r\n}\r\n',
  'src/repeated lines.js': `export {};\n${repeated}`,
  'src/minified.js': `export const a = [${'0, '.repeat(150)}missing, ${'1, '.repeat(150)}absent];\n`,
  'src/Card.vue': '<script setup lang="ts">\ndebugger;\n</script>\n\n<template><p>Card</p></template>\n',
};

/** What `migrate` translates. */
export const ESLINT_CONFIG = `export default [
  { ignores: ['generated/**'] },
  {
    languageOptions: { sourceType: 'module', globals: { tracker: 'readonly', state: 'writable' } },
    rules: { eqeqeq: ['error', 'smart'], 'no-console': ['warn', { allow: ['error'] }], 'max-depth': [2, 3] },
  },
  { files: ['**/*.js'], ignores: ['src/minified.js'], rules: { 'no-console': 'off', curly: ['error', 'multi-line'] } },
];
`;

export const CONFIGURED_FILES = ['src/orders.ts', 'src/repeated lines.js', 'src/minified.js'];
