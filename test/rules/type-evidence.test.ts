// A fix that rests on a type is only a suggestion wherever the compiler does not enforce that type.
import { offersOf } from '../support/edits.ts';

const PRELUDE = `
  declare const words: string[], names: Record<string, string>, rows: { name: string }[], pair: [string, string];
  declare const user: { name: string; nick?: string }, loose: any;
`;
const USE = '/^#/.test(word)';
const offerFor = (code, settings) =>
  offersOf('prefer-string-starts-ends-with', PRELUDE + code.replace('USE', USE), settings);

describe('where a value comes from', () => {
  it.each([
    'const word = words[0]; USE;',
    'const word = names.title; USE;',
    'const word: string = words[0]; USE;',
    'const first = words[0], second = first, word = second; USE;',
    'let word = "a"; word = words[0]; USE;',
    'const word = loose ? "a" : words[0]; USE;',
    'const word = user.name && words[0]; USE;',
    'const word = user.nick ?? words[0]; USE;',
    'const word = rows[0]?.name; USE;',
    'const [word] = words; USE;',
    'const { title: word } = names; USE;',
    'const { list: [word] } = { list: words }; USE;',
    'const { word } = { word: words[0] }; USE;',
    'const { word = words[0] } = names; USE;',
    'let word = "a"; [word] = words; USE;',
    'let word = "a"; ({ word } = names); USE;',
    'function check([word]: string[]) { USE; }',
    'function check({ word }: Record<string, string>) { USE; }',
    'function check(word: string) { USE; } check(words[0]);',
    'const check = (...all: string[]) => { for (const word of all) USE; }; check(words[0]);',
    '[words[0]].map((word) => USE);',
    'const kept: string[] = []; kept.push(words[0]); for (const word of kept) USE;',
    'for (const word of new Array<string>(3)) USE;',
    'const box = { inner: words[0] }; const word = box.inner; USE;',
    'user.name = words[0]; const word = user.name; USE;',
    'function head(): string { return words[0]; } const word = head(); USE;',
    'const word = await Promise.resolve(words[0]); USE;',
    'class Tag { text = words[0]; check() { const word = this.text; USE; } }',
    'class Tag { get text() { return words[0]; } check() { const word = this.text; USE; } }',
    'class Tag { text!: string; check() { const word = this.text; USE; } }',
    'declare const keys: "name"[]; const word = user[keys[0]]; USE;',
    'const word = user.nick!; USE;',
    'const word = user.nick as string; USE;',
    'const word: string = loose; USE;',
    'const word = (loose as typeof user).name; USE;',
    'let word!: string; USE;',
    'let word: string; function check() { USE; } check(); word = "a";',
    'let word: string | number = "a"; const reset = () => { word = 0; }; reset(); USE;',
    '// @ts-expect-error\nconst word: string = 1;\nUSE;',
  ])('only suggests for %s', async (code) => {
    expect(await offerFor(code)).toBe('suggestion');
  });

  it.each([
    'const word = user.name; USE;',
    'const word = words[0] ?? ""; USE;',
    'const word = rows[0].name; USE;',
    'const word = words[0].trim() + "!"; USE;',
    'const [word] = pair; USE;',
    'const [word = ""] = words; USE;',
    'const { name: word } = user; USE;',
    'let word = "a"; ({ name: word } = user); USE;',
    'for (const word of words) USE;',
    'for (const word in names) USE;',
    'words.map((word) => USE);',
    'export function check(word: string) { USE; } check("a");',
    'export function check(word: unknown) { if (typeof word === "string") USE; }',
    'function twice(text: string): string { return text ? twice(text + text) : text; } const word = twice("a"); USE;',
    'const word = user.name satisfies string as string; USE;',
    'class Tag { text = ""; rename(to: string) { this.text = to; } check() { const word = this.text; USE; } }',
  ])('fixes %s', async (code) => {
    expect(await offerFor(code)).toBe('fix');
  });

  it('trusts an index access under noUncheckedIndexedAccess', async () => {
    const compilerOptions = { noUncheckedIndexedAccess: true };
    expect(await offerFor('const [word] = words; if (word) USE;', { compilerOptions })).toBe('fix');
  });

  it('takes the types of an unchecked JavaScript file for guesses in its importers too', async () => {
    const files = { 'tag.js': 'export function tag(text = "") { return text; }' };
    const code = 'import { tag } from "./tag.js"; const word = tag(); USE;';
    expect(await offerFor(code, { files })).toBe('suggestion');
    expect(await offerFor(code, { files, compilerOptions: { checkJs: true } })).toBe('fix');
  });
});

describe.each([
  ['no-unnecessary-boolean-literal-compare', 'boolean', 'false', 'value === false'],
  ['no-unnecessary-template-expression', 'string', '""', '`${value}`'],
  ['prefer-includes', 'string', '""', '/#/.test(value)'],
  ['prefer-includes', 'string', '""', '["a"].indexOf(value) !== -1'],
  ['prefer-regexp-exec', 'string', '""', 'value.match(/#/)'],
  ['prefer-string-starts-ends-with', 'string', '""', '"undefined".slice(0, value.length) === value'],
])('%s on a %s (%#)', (rule, type, initial, use) => {
  const typed = `export function check(value: ${type}) { return ${use}; }`;
  const untyped = `export function check(value = ${initial}) { return ${use}; }`;
  const cast = `// @ts-check\nexport function check() { const value = /** @type {${type}} */ (JSON.parse("")); return ${use}; }`;

  it.each([
    ['a parameter', 'fix', typed, {}],
    [
      'an entry of a record',
      'suggestion',
      `function check(all: Record<string, ${type}>) { const value = all.a; return ${use}; }`,
      {},
    ],
    ['no strictNullChecks', 'suggestion', typed, { compilerOptions: { strictNullChecks: false } }],
    ['@ts-nocheck', 'suggestion', `// @ts-nocheck\n${typed}`, {}],
    ['unchecked JavaScript', 'suggestion', untyped, { filename: 'file.js' }],
    ['@ts-check', 'fix', `// @ts-check\n${untyped}`, { filename: 'file.js' }],
    ['a JSDoc cast', 'suggestion', cast, { filename: 'file.js' }],
  ])('with %s gives a %s', async (_, offer, code, settings) => {
    expect((await offersOf(rule, code, settings)).split(',').at(-1)).toBe(offer);
  });
});

it.each([
  ['no-unnecessary-boolean-literal-compare', 'function check(quiet = false) { if (quiet === true) return 1; }'],
  ['prefer-includes', 'function check(list = ["a"]) { return list.indexOf("a") >= 0; }'],
  ['prefer-optional-chain', 'function check(node = { next: {} }) { return !node || !node.next; }'],
  ['prefer-string-starts-ends-with', 'function check(text = "") { return text[0] === "a"; }'],
])('%s does not trust a guess even where a missing value would do no harm', async (rule, code) => {
  expect(await offersOf(rule, code, { filename: 'file.js' })).toBe('suggestion');
  expect(await offersOf(rule, code, { filename: 'file.ts' })).toBe('fix');
});

it('trusts what the syntax shows in unchecked JavaScript', async () => {
  const code = 'function check(a, b) { const same = a === b; return same === false; }';
  expect(await offersOf('no-unnecessary-boolean-literal-compare', code, { filename: 'file.js' })).toBe('fix');
});

describe('a `void` result', () => {
  const files = { 'jobs.ts': 'export function plain() {} export function relay(job: () => void) { return job(); }' };

  it.each([
    ['suggestion', 'const flush: () => void = async () => {}; defer(() => flush());'],
    ['suggestion', 'function start(job: () => void) { return job(); }'],
    ['suggestion', 'interface Task { run(): void } async function start(task: Task) { return task.run(); }'],
    ['suggestion', 'class Task { run() {} start() { return this.run(); } }'],
    ['suggestion', 'declare function flush(): void; defer(() => flush());'],
    ['suggestion', 'let flush = () => {}; defer(() => flush());'],
    ['suggestion', 'const start = (job: () => void) => job.call(null);'],
    ['suggestion', 'const start = (job: Disposable) => job[Symbol.dispose]();'],
    ['suggestion', 'const start = async (job: Promise<void>) => await job;'],
    ['suggestion', 'import { relay } from "./jobs"; defer(() => relay(() => {}));'],
    ['suggestion,suggestion', 'function relay(job: () => void) { return job(); } defer(() => relay(() => {}));'],
    ['fix', 'function flush() {} defer(() => flush());'],
    ['fix', 'const flush = () => {}; defer(() => flush());'],
    ['fix', 'async function flush() {} defer(async () => await flush());'],
    ['fix', 'class Task { #run() {} start() { return this.#run(); } }'],
    ['fix', 'import { plain } from "./jobs"; defer(() => plain());'],
    ['fix', 'defer(() => new Set().clear());'],
  ])('gives a %s in %s', async (offer, code) => {
    expect(await offersOf('no-confusing-void-expression', code, { files })).toBe(offer);
  });

  it('is not discarded with `void` either', async () => {
    const settings = { options: [{ ignoreVoidOperator: true }] };
    expect(await offersOf('no-confusing-void-expression', '(job: () => void) => job();', settings)).toBe('suggestion');
  });
});

it.each([
  ['no-meaningless-void-operator', 'const get = (): undefined => JSON.parse(""); use(void get());'],
  ['promise-function-async', 'function same(job: Promise<1>) { return Promise.resolve(job); }'],
])('%s only suggests for %s', async (rule, code) => {
  expect(await offersOf(rule, code)).toBe('suggestion');
});
