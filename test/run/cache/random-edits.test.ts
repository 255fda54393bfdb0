// For a longer search, set CACHE_TEST_STEPS and CACHE_TEST_SEED.
import fs from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { project, tsconfig } from '../../support/project.ts';
import { checkAgainstCold, PROBE } from './runs.ts';

const STEPS = Number(process.env['CACHE_TEST_STEPS'] ?? 20);
const SEED = Number(process.env['CACHE_TEST_SEED'] ?? 1);

const RULES = { [PROBE]: 'error', 'no-floating-promises': 'error', 'no-deprecated': 'warn', 'no-var': 'error' };

/** Prints the type of each value, each file for its own few, so that a file that is wrongly spared shows. */
const probe = (head, ...values) => `${head}\n${values.map((value) => `-${value};`).join('\n')}\nexport {};\n`;

const eslintRule = (message) =>
  `{ create: (context) => ({ Program: (node) => context.report({ node, message: String(${message}) }) }) }`;
const eslintPlugin = (message) =>
  `const fs = require('fs'); module.exports = { rules: { x: ${eslintRule(message)} } };`;

/** One plugin for each kind of input, each on for a file or two. */
const PLUGINS = {
  plugins: { reads: 'reads', spawns: 'spawns', marks: 'marks', classic: 'classic', own: './lint/own.ts' },
  overrides: [
    { files: ['core/x.ts', 'core/leaf.ts'], rules: { 'reads/x': 2, 'own/x': 2 } },
    { files: 'core/y.ts', rules: { 'spawns/x': 2 } },
    { files: 'core/marked.ts', rules: { 'marks/x': 2, 'no-unused-vars': 2 } },
    { files: 'core/sees-pick.ts', rules: { 'classic/x': 2, 'own/x': 2 } },
  ],
};

const FIXED_FILES = {
  'core/marked.ts': 'const one = 1, two = 2;\nexport {};',
  'node_modules/reads/index.js': eslintPlugin(
    `[fs.existsSync('core/pick.ts'), fs.readFileSync('word.txt'), require('./word')]`,
  ),
  'node_modules/spawns/index.js': eslintPlugin(`require('child_process').execSync('git hash-object word.txt')`),
  'node_modules/marks/index.js': eslintPlugin(
    `context.sourceCode.markVariableAsUsed(String(fs.readFileSync('word.txt')), node)`,
  ),
  'node_modules/classic/index.js': eslintPlugin(
    `((s) => s.program.getTypeChecker().typeToString(s.getTypeAtLocation(node.body[1].expression.argument)))(context.sourceCode.parserServices)`,
  ),
  'lint/own.ts': `import { word } from './word.ts';
    const visit = ({ report, types }) => ({ async Identifier(node) { report({ node, messageId: 'm', data: { text: word + (await types.textOf(await types.of(node))) } }); } });
    export default { rules: [{ name: 'x', needsTypes: true, messages: { m: '{{text}}' }, visit }] };`,
  'package.json': {},
  'core/tsconfig.json': { extends: '../base.json', compilerOptions: { composite: true } },
  'core/x.ts': 'export declare const x: { x: 1 };',
  'core/y.ts': 'export declare const y: { y: 1 };',
  'core/sees-order.ts': probe('import { x } from "./x"; import { y } from "./y";', '[x, y]'),
  'core/sees-leaf.ts': probe('import { flush, old } from "./leaf"; flush();', 'flush()', 'old'),
  'core/pick/index.ts': 'export const picked = ["index"] as const;',
  'core/sees-pick.ts': probe('import { picked } from "./pick";', 'picked'),
  'app/sees-middle.ts': probe('import { made } from "../core/middle";', 'made'),
  'app/sees-dependency.ts': probe('import { send } from "dep"; send();', 'send()'),
  'app/sees-globals.ts': probe('', 'ambient', 'typed', '[""][0]', '"".at'),
  'app/sees-alias.ts': probe('import { picked } from "alias";', 'picked'),
  'app/sees-script.ts': probe('import { legacy } from "./legacy.js";', 'legacy()'),
  'app/sees-data.ts': probe('import data from "./data.json";', 'data'),
  'app/sees-hidden.ts': probe('import { hidden } from "../generated/hidden";', 'hidden'),
  'node_modules/dep/other.d.ts': 'export declare function send(): "other";',
};

const leaf = (body, tag = '') => `export function flush() { ${body} }\n/** ${tag} */\nexport const old = "";`;
const app = (options) => ({
  extends: '../base.json',
  compilerOptions: { allowJs: true, resolveJsonModule: true, ...options },
  references: [{ path: '../core' }],
});

/** The versions of each file that changes. It starts as the first, and `null` deletes it. */
const SOURCES = {
  'core/a-first.ts': ['export {};', 'import "./y";', 'import "./x";', 'export const f = () => import("./y");', null],
  'core/leaf.ts': [
    leaf('return "a";'),
    leaf('var b = "b"; return b;'),
    leaf('return Promise.resolve();'),
    leaf('return { a: [true] };'),
    leaf('return { a: [null] };'),
    leaf('return "a";', '@deprecated'),
    'export function flush(): string { return ""; } export const old = "";',
    'export function flush(): string { return "longer"; } export const old = "";',
    'export function flush( {',
    null,
  ],
  'core/middle.ts': [
    'import { flush } from "./leaf"; export const made = [flush()];',
    'import { flush } from "./leaf"; export const made = (() => flush())();',
    'export { picked as made } from "./pick";',
    'export { send as made } from "dep";',
    'export * as made from "./x";',
  ],
  'core/pick.ts': [null, 'export const picked = ["file"] as const;', 'const picked = 1;'],
  'core/augment.ts': [null, 'export {}; declare module "./leaf" { function flush(): Promise<1>; }', 'export {};'],
  'app/ambient.d.ts': [
    'declare const ambient: "a";',
    'declare const ambient: "b";',
    'declare const ambient: ReturnType<typeof import("../core/leaf").flush>;',
    'export declare const ambient: "a";',
    'export {}; declare global { const ambient: "c"; }',
    null,
  ],
  'app/legacy.js': [
    'export function legacy() { return ""; }',
    'export function legacy() { return [1]; }',
    '/** @returns {ReturnType<typeof import("../core/leaf").flush>} */\nexport function legacy() { throw 1; }',
  ],
  'app/extra.ts': [null, 'var a = -"";', '/// <reference lib="es2022" />\nexport {};', 'import "../generated/global";'],
  'generated/global.ts': ['declare const ambient: "g";', 'export {};', '/// <reference types="absent" />\nexport {};'],
  'generated/hidden.ts': [
    'export const hidden = "a";',
    'export const hidden = "b";',
    Buffer.from('export const hidden = "café";', 'latin1'),
    Buffer.from('\uFEFFexport const hidden = "wide";', 'utf16le'),
    null,
  ],
  'loose.ts': [null, probe('import { flush } from "./core/leaf";', 'flush()')],
};

const PLUGIN_INPUTS = {
  'word.txt': ['one', 'two', 'three'],
  'lint/word.ts': ['export const word = "a";', 'export const word = "b";'],
  'node_modules/reads/word.js': ['module.exports = 1;', 'module.exports = 2;'],
};

const SURROUNDINGS = {
  'app/data.json': [{ a: 1 }, { b: '' }],
  'app/package.json': [null, { type: 'module' }],
  'app/tsconfig.json': [
    app({ paths: { alias: ['../core/pick'] } }),
    app({ paths: { alias: ['../core/pick/index.ts'] } }),
    app({ types: ['*'] }),
    app({ types: ['absent'] }),
  ],
  'base.json': [tsconfig({ lib: ['es2018'] }), tsconfig({ lib: ['es2018'], noUncheckedIndexedAccess: true })],
  'node_modules/dep/package.json': [{ types: 'index.d.ts' }, { types: 'other.d.ts' }, null],
  'node_modules/dep/index.d.ts': [
    'export declare function send(): string;',
    'export declare function send(): Promise<void>;',
    'export { flush as send } from "../../core/leaf";',
  ],
  'app/node_modules/dep/index.d.ts': [null, 'export declare function send(): "nearer";'],
  'node_modules/@types/typed/index.d.ts': [null, 'declare const typed: "t";'],
  'tslint-ng.config.json': [
    { ...PLUGINS, rules: RULES, ignores: ['generated/**'] },
    { rules: RULES },
    { ...PLUGINS, rules: { ...RULES, 'no-deprecated': 'off' }, ignores: ['generated/**'] },
  ],
};

const RUNS = [
  { args: ['core/leaf.ts', 'core/x.ts'] },
  { args: ['core/middle.ts'] },
  { args: ['app'] },
  { args: ['--rule', 'no-unsafe-call'] },
  { args: ['--stdin-filename', 'core/leaf.ts'], input: leaf('return /unsaved/;') },
];

const editsOf = (files) =>
  fc.constantFrom(...Object.entries(files).flatMap(([name, versions]) => versions.map((text) => [name, text])));
const mostly = (usual, rare, weight) => fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const step = fc.record({
  edits: fc.array(mostly(editsOf(SOURCES), fc.oneof(editsOf(SURROUNDINGS), editsOf(PLUGIN_INPUTS)), 2), {
    minLength: 1,
    maxLength: 2,
  }),
  run: mostly(fc.constant({ args: [] }), fc.constantFrom(...RUNS), 3),
});

test(`a cached run equals a cold one after each of ${STEPS} random edits`, { timeout: STEPS * 30_000 }, () => {
  const tree = project(FIXED_FILES);
  const put = (name, text) =>
    text === null ? fs.rmSync(tree.at(name), { force: true }) : tree.write({ [name]: text });
  for (const [name, [first]] of Object.entries({ ...SOURCES, ...SURROUNDINGS, ...PLUGIN_INPUTS })) put(name, first);
  expect(tree.check().problems).toContain(`app/sees-middle.ts:2 ${PROBE}`);

  // Each step starts from the tree and the cache that the steps before it left, so a step cannot be shrunk alone.
  const holds = fc.property(step, ({ edits, run: { args, input } }) => {
    for (const [name, text] of edits) put(name, text);
    checkAgainstCold(tree, args, { input });
  });
  fc.assert(holds, { seed: SEED, numRuns: STEPS, endOnFailure: true, unbiased: true });
});
