import { defineRule, SymbolFlags, TypeFlags } from 'tslint-ng';
import noUnsafeMemberAccess from '../../../rules/any/no-unsafe-member-access.ts';
import { lintCase } from '../../../src/api/testing/lint-case.ts';

/** Asks about the expression in the code's last statement. */
async function ask(code, question, files = {}) {
  let answer;
  const probe = defineRule({
    name: 'probe',
    needsTypes: true,
    messages: {},
    visit: ({ types, source }) => ({
      async done() {
        const node = source.ast.body.at(-1).expression;
        answer = await question(types, await types.of(node), node);
      },
    }),
  });
  await lintCase(probe, code, { files });
  return answer;
}

it.each([
  ['""', ''],
  ['"a"', 'a'],
  ['0', 0],
  ['-1.5', -1.5],
  ['1e999', Infinity],
  ['-7n', -7n],
  ['false', false],
  ['true', true],
])('knows the value of the literal %s', async (code, value) => {
  expect(await ask(`const a = ${code}; a`, (_, type) => type.value)).toBe(value);
});

it('tells fresh literal types from regular ones', async () => {
  const isFresh = async (types, _, node) => (await types.ofSymbol(await types.symbolAt(node))).isFresh;
  expect(await ask('const a = 1; a', isFresh)).toBe(true);
  expect(await ask('const a: 1 = 1; a', isFresh)).toBe(false);
});

it('reads tuples', async () => {
  const shape = await ask('declare const t: readonly [1, 2?]; t', (types, type) => types.tupleShapeOf(type));
  expect(shape).toEqual({ elementFlags: [1, 2], isReadonly: true });
  expect(await ask('declare const t: []; t', (_, type) => type.isTuple)).toBe(true);
  expect(await ask('declare const t: 1[]; t', (_, type) => type.isTuple)).toBe(false);
});

it('finds members keyed by well-known symbols', async () => {
  const has = (name) => async (types, type) => (await types.wellKnownPropertyOf(type, name)) !== undefined;
  expect(await ask('new Set()', has('iterator'))).toBe(true);
  expect(await ask('new Set()', has('asyncIterator'))).toBe(false);
});

it('knows thenables and what extends a built-in class', async () => {
  expect(await ask('Promise.resolve()', (types, type) => types.mayBeThenable(type))).toBe(true);
  expect(await ask('({ then: 1 })', (types, type) => types.mayBeThenable(type))).toBe(false);
  const isError = (types, type) => types.isBuiltin(type, 'Error');
  expect(await ask('class Late<T> extends RangeError {} new Late()', isError)).toBe(true);
  expect(await ask('class Error {} new Error()', isError)).toBe(false);
});

it('marks a type that could not be resolved', async () => {
  expect(await ask('missing', (_, type) => [type.is(TypeFlags.Any), type.isError])).toEqual([true, true]);
  expect(await ask('declare const a: any; a', (_, type) => type.isError)).toBe(false);
});

it('finds the node of a declaration in the same file', async () => {
  const found = await ask('export function load() {} load', async (types, _, node) => {
    return types.nodeOf((await types.symbolAt(node)).valueDeclaration)?.type;
  });
  expect(found).toBe('FunctionDeclaration');
});

it('reads the syntax of a declaration in another file', async () => {
  const files = { 'api.ts': '/** Loads. */ export async function load(id: string, ...rest: 1[]): Promise<void> {}' };
  const read = async (types, _, node) => {
    const symbol = await types.resolveAlias(await types.symbolAt(node));
    const syntax = await types.syntaxOf(symbol.valueDeclaration);
    const parameters = syntax.list('parameters');
    return {
      isFunction: symbol.is(SymbolFlags.Function),
      isLocal: types.nodeOf(symbol.valueDeclaration) !== undefined,
      isAsync: syntax.hasModifier('AsyncKeyword'),
      names: parameters.map((parameter) => parameter.child('name').value),
      returns: syntax.child('type').text,
      docs: syntax.docComments,
      first: await types.textOf(await types.of(parameters[0])),
    };
  };
  expect(await ask('import { load } from "./api"; load', read, files)).toEqual({
    isFunction: true,
    isLocal: false,
    isAsync: true,
    names: ['id', 'rest'],
    returns: 'Promise<void>',
    docs: ['/** Loads. */'],
    first: 'string',
  });
});

it('matches specifiers by where a type is declared', async () => {
  const files = { 'node_modules/kit/index.d.ts': 'export class Job {}' };
  const matches = (specifier) =>
    ask('import { Job } from "kit"; new Job()', (types, type) => types.matches(type, [specifier]), files);
  expect(await matches({ from: 'package', package: 'kit', name: 'Job' })).toBe(true);
  expect(await matches({ from: 'package', package: 'other', name: 'Job' })).toBe(false);
  expect(await matches({ from: 'file', name: 'Job' })).toBe(false);
});

describe('an import that is used in many places', () => {
  const files = {
    'a.ts': 'export declare function f(): 1; export declare const maybe: (() => 1) | undefined;',
    'shape.d.ts': 'declare const shape: { kind: 1; one(): 1 } | { kind: 2; two(): 2 }; export = shape;',
  };

  /** The type of each callee and of each object that is read from, and how many questions those took. */
  async function typesIn(code) {
    const found = [];
    let questions = 0;
    const probe = defineRule({
      name: 'probe',
      needsTypes: true,
      messages: {},
      visit({ types }) {
        function askAbout(node) {
          const before = types.program.questionCount;
          found.push(types.of(node));
          questions += types.program.questionCount - before;
        }
        return {
          CallExpression: ({ callee }) => askAbout(callee),
          MemberExpression: ({ object }) => askAbout(object),
          done: async () =>
            found.splice(0, Infinity, ...(await Promise.all(found.map(async (type) => types.textOf(await type))))),
        };
      },
    });
    await lintCase(probe, code, { files });
    return { texts: found, questions };
  }

  it('is asked about once', async () => {
    const once = await typesIn('import * as a from "./a"; import { f } from "./a"; a.f(); f();');
    const often = await typesIn('import * as a from "./a"; import { f } from "./a"; a.f(); f(); a.f(); f();');
    expect(often).toEqual({ texts: [...once.texts, ...once.texts], questions: once.questions });
  });

  it.each([
    ['shadowed', 'import { f } from "./a"; f(); (f: () => 2) => f();', 1, '() => 2'],
    ['narrowed', 'import { maybe } from "./a"; maybe(); if (maybe) maybe();', 1, '() => 1'],
    ['a narrowed member', 'import * as a from "./a"; a.maybe(); if (a.maybe) a.maybe();', 3, '() => 1'],
    ['narrowed by a key', 'import * as a from "./a"; a.maybe(); if (a["maybe"]) a.maybe();', 3, '() => 1'],
    ['a union', 'import * as s from "./shape"; if (s.kind === 1) s.one;', 1, '{ kind: 1; one(): 1; }'],
  ])('has a type for each place where it is %s', async (_, code, index, text) => {
    const { texts } = await typesIn(code);
    expect(texts[index]).toBe(text);
    expect(texts[0]).not.toBe(text);
  });
});

it('does not take a namespace that an interface extends from for a sign that the checker has given up', async () => {
  const code = 'import * as a from "./a"; interface I extends a.Base {} JSON.parse("").port;';
  const files = { 'a.ts': 'export interface Base {} export const value = 1;' };
  expect(await lintCase(noUnsafeMemberAccess, code, { files })).toHaveLength(1);
});
