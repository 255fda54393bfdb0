import glob from 'fast-glob';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { ASTUtils } from '@typescript-eslint/utils';
import { Linter } from 'eslint';
import * as ast from 'tslint-ng/ast';
import tseslint from 'typescript-eslint';
import { parseSnippet } from '../../support/parse.ts';

const SAMPLE = `
import fs, { readFileSync as read } from 'fs';
import * as path from 'path';
export { join } from 'path';
const { parse } = JSON, alias = globalThis.JSON, os = require('os');
parse(read('a')); alias['parse']('1'); new Map(); fs.readFileSync('b'); path.join(); (os ?? 0).cpus();
const key = 'k' + 1, list = [1, , ...'ab'], record = { a: { b: 2n ** 3n }, [key]: -1 };
[record.a.b, record?.x?.y, list.length, \`\${key}!\`, String.raw\`\\n\`, Math.max(1, 2), typeof null, (0, 1), void f(), /a/ig];
class B { @decorated() m() {} field = (a) => a; }
class A { constructor() {} static async *m<T>() {} get #p() { return 1; } q = function () {}; [f()]() {} set s(v) {} }
export default async function () { do { delete a.b, ((await c))!; } while (<T>d?.()); }
`;

const files = glob.sync('src/syntax/ast/static-*.ts').map((path) => [path, readFileSync(path, 'utf8')]);

/** Calls back with the peer's view of the code, and with each node of its tree beside the same node of ours. */
function sideBySide(code, compare) {
  const ours = parseSnippet(code);
  const create = ({ sourceCode }) => ({
    'Program:exit'(program) {
      const pairs = [...ast.walk(program)].map((theirs, index) => [ours.nodes[index], theirs]);
      compare({ ...ours, sourceCode, pairs });
    },
  });
  const messages = new Linter().verify(code, {
    languageOptions: { parser: tseslint.parser, globals: { require: 'readonly' } },
    linterOptions: { noInlineConfig: true },
    plugins: { test: { rules: { compare: { create } } } },
    rules: { 'test/compare': 'error' },
  });
  expect(messages.filter((message) => message.fatal)).toEqual([]);
}

const shared = Object.keys(ASTUtils).filter((name) => /^is(?!Parenthesized|TokenOnSameLine|.*OfType)/.test(name));
const spanOf = ({ start, end }) => `${start.line}:${start.column}-${end.line}:${end.column}`;
const isTokenTest = (name) => /(Token|Punctuator|Keyword)$/.test(name);

it('exports every name that typescript-eslint does', () => {
  expect(Object.keys(ASTUtils).filter((name) => !(name in ast))).toEqual([]);
});

it.each([['a sample', SAMPLE], ...files])('agrees with typescript-eslint on %s', (_name, code) => {
  const differences = [];
  sideBySide(code, ({ source, scopes, sourceCode, pairs }) => {
    const check = (name, node, ours, theirs) => {
      if (ours !== theirs) differences.push(`${name}(${source.textOf(node).slice(0, 60)}): ${ours}, not ${theirs}`);
    };
    for (const token of [...source.tokens, ...source.comments]) {
      for (const name of shared.filter(isTokenTest)) check(name, token, ast[name](token), ASTUtils[name](token));
    }
    const nodeTests = shared.filter((name) => !isTokenTest(name));
    for (const [node, peer] of pairs) {
      const scope = sourceCode.getScope(peer);
      for (const name of nodeTests) check(name, node, ast[name](node), ASTUtils[name](peer));

      if (/^(MemberExpression|Property|MethodDefinition|PropertyDefinition)$/.test(node.type)) {
        check('getPropertyName', node, ast.getPropertyName(node), ASTUtils.getPropertyName(peer));
      }
      if (ast.isFunction(node)) {
        const name = ASTUtils.getFunctionNameWithKind(peer, sourceCode);
        check('getFunctionNameWithKind', node, ast.getFunctionNameWithKind(node, source), name);
        const head = spanOf(ASTUtils.getFunctionHeadLocation(peer, sourceCode));
        check('getFunctionHeadLocation', node, spanOf(ast.getFunctionHeadLocation(node, source)), head);
      }
      if (node.type === 'Identifier' && scopes.referenceOf(node)) {
        const declared = (variable) => variable?.identifiers[0]?.range[0];
        const found = declared(ASTUtils.findVariable(sourceCode.scopeManager.globalScope, peer));
        check('findVariable', node, declared(ast.findVariable(scopes.global, node)), found);
      }
      if (!/(Expression|Literal)$/.test(node.type)) continue;

      // The peer takes the call's parentheses in `f(a?.b)` for those of the access inside the chain.
      if (node.parent.type !== 'ChainExpression') {
        check('isParenthesized', node, ast.isParenthesized(node, source), ASTUtils.isParenthesized(peer, sourceCode));
      }
      if (![...ast.walk(node)].some((inner) => inner.type === 'TaggedTemplateExpression')) {
        check('hasSideEffect', node, ast.hasSideEffect(node, source), ASTUtils.hasSideEffect(peer, sourceCode));
      }
      // Each knows some built-ins that the other does not. In the sample, we must know all that the peer knows.
      const [value, peerValue] = [ast.getStaticValue(node, scopes), ASTUtils.getStaticValue(peer, scope)];
      if (peerValue && (value || (code === SAMPLE && Object(peerValue.value) !== peerValue.value))) {
        check('getStaticValue', node, inspect(value?.value), inspect(peerValue.value));
        const text = ASTUtils.getStringIfConstant(peer, scope);
        check('getStringIfConstant', node, ast.getStringIfConstant(node, scopes), text);
      }
    }
  });
  expect(differences).toEqual([]);
});

it.each(['strict', 'legacy'])('tracks the same references in %s mode', (mode) => {
  const track = (Tracker, scope) => {
    const { READ, CALL, CONSTRUCT, ESM } = Tracker;
    const tracker = new Tracker(scope, { mode });
    const used = { [READ]: 'read', [CALL]: 'call', [CONSTRUCT]: 'new' };
    const modules = { fs: { ...used, readFileSync: used }, path: { [ESM]: true, join: used }, os: { cpus: used } };
    return [
      ...tracker.iterateGlobalReferences({ JSON: { parse: used }, Map: used }),
      ...tracker.iterateCjsReferences(modules),
      ...tracker.iterateEsmReferences(modules),
    ].map(({ node, path, info }) => `${info} ${path.join('.')} ${node.type} ${node.range}`);
  };
  sideBySide(SAMPLE, ({ scopes, sourceCode }) => {
    const found = track(ast.ReferenceTracker, scopes);
    expect(found).toEqual(track(ASTUtils.ReferenceTracker, sourceCode.scopeManager.globalScope));
    expect(found.length).toBeGreaterThan(12);
  });
});

it.each(['$1-$&', "$$$`|$'", '$2'])('replaces with %s as the peer does', (replacement) => {
  const text = String.raw`ab \ab \\ab`;
  for (const escaped of [false, true]) {
    const replace = (Matcher) => text.replace(new Matcher(/(a)b/g, { escaped }), replacement);
    expect(replace(ast.PatternMatcher)).toBe(replace(ASTUtils.PatternMatcher));
  }
});
