import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/order/index.ts';

const lines = (...texts) => texts.map((text) => `${text}\n`).join('');
/** An import for each name. An empty name is an empty line, and `!` marks a report. */
const imports = (...names) =>
  lines(
    ...names.map((entry) => {
      const [, mark, type, name] = /^(!?)(type )?(.*)$/.exec(entry);
      const text =
        name &&
        `import ${type ?? ''}${`_${type ?? ''}${name}`.replace(/\W/g, (sign) => sign.charCodeAt(0))} from '${name}';`;
      return mark ? `[|${text}|]` : text;
    }),
  );
const alphabetize = { order: 'asc' };
const always = { 'newlines-between': 'always' };
const islands = { 'newlines-between': 'always-and-inside-groups', consolidateIslands: 'inside-groups' };
const aliases = {
  pathGroups: [
    { pattern: '~/**', group: 'parent', position: 'before' },
    { pattern: '#*', group: 'parent', position: 'before' },
    { pattern: '*.css', patternOptions: { matchBase: true }, group: 'index', position: 'after' },
    { pattern: '$lib', group: 'external' },
  ],
};
const sortedTypes = { groups: ['external', 'sibling', 'type'], sortTypesGroup: true };
const withInternal = [{ groups: ['builtin', 'external', 'internal', 'parent', 'unknown'] }];
const named = [{ named: true, alphabetize }];

describe('options that contradict each other', () => {
  it.each([
    [{ groups: ['index', ['index']] }, 'twice'],
    [{ groups: [], sortTypesGroup: true }, 'needs "type"'],
    [{ groups: [], 'newlines-between-types': 'never' }, 'needs "sortTypesGroup"'],
    [{ groups: [], consolidateIslands: 'inside-groups' }, 'always-and-inside-groups'],
  ])('%j', (settings, message) => expect(rule.checkOptions([settings])).toContain(message));
});

new RuleTester().run(rule, {
  valid: [
    imports('/a', 'node:fs', 'zod', '@scope/a', '../a', '..', './a', '.', '@/a'),
    "const a = require('/a'), fs = require('fs');",
    lines(
      "import './a.css';",
      "import a from './a';",
      "const fs = require('fs'), size = 1;",
      'let b;',
      "require('b');",
      "const later = () => require('c');",
    ),
    { code: imports('./a', 'zod', '../a', 'fs'), options: [{ groups: [['sibling', 'external']] }] },
    {
      code: imports('$lib', 'zod', '', '~/a', '', '#a', '', '../a', '', '@/a.css'),
      options: [{ ...aliases, ...always }],
    },
    { code: imports('zod', '', '~/a', '#a', '../a'), options: [{ ...aliases, ...always, distinctGroup: false }] },
    { code: imports('zod', 'react'), options: [{ pathGroups: [{ pattern: 'react', group: 'builtin' }] }] },
    { code: imports('zod', 'app/a', '../a'), options: withInternal, settings: { 'import/internal-regex': '^app/' } },
    { code: imports('electron', 'fs', 'zod'), settings: { 'import/core-modules': ['electron'] } },
    {
      code: imports('kit', 'zod', '@/a', 'app', '../a'),
      options: withInternal,
      compilerOptions: {
        paths: { '*': ['./types/*'], '@/*': ['./src/*'], app: ['./src/app'], kit: ['./node_modules/kit/x'] },
      },
    },
    {
      code: imports('kit', 'zod'),
      compilerOptions: { paths: { kit: ['./vendor/kit'] } },
      settings: { 'import/external-module-folders': ['vendor'] },
    },
    { code: imports('B', 'a', 'a/b', 'a-b', '..', '../a'), options: [{ alphabetize }] },
    { code: imports('../b', './a', '../../a'), options: [{ alphabetize, groups: [['parent', 'sibling']] }] },
    { code: imports('c', 'B', 'a'), options: [{ alphabetize: { order: 'desc', caseInsensitive: true } }] },
    { code: imports('./a', 'type ./a', 'type zod'), options: [{ groups: ['sibling', 'type'] }] },
    {
      code: imports('zod', '', './a', 'type zod', 'type ./a'),
      options: [{ ...sortedTypes, ...always, 'newlines-between-types': 'never' }],
    },
    {
      code: imports('zod', '', 'type zod', 'type ./a'),
      options: [{ ...sortedTypes, ...islands, 'newlines-between-types': 'never' }],
    },
    { code: imports('a', '', 'b'), options: [{ 'newlines-between': 'always-and-inside-groups' }] },
    {
      code: "import { b, a } from 'm'; export { b, a }; const { d, c } = require('m'); exports.b = 1; exports.a = { d, c };",
      options: [{ named: { import: false }, alphabetize }],
    },
    {
      code: "const { b, a = 1 } = require('m'), { d, c } = all; all = { d, c }; a.b.c = { d, c }; exports.b = 1; exports['a'] = 1; (module) => { module.exports = { d, c }; };",
      options: named,
    },
  ],
  invalid: [
    { code: imports('zod', '!fs'), output: imports('fs', 'zod'), message: 'Move `fs` before `zod`.' },
    { code: imports('./a', '!zod'), suggestions: [imports('zod', './a')] },
    { code: imports('!./a', 'a', 'b'), suggestions: [imports('a', 'b', './a')], message: 'after `b`' },
    { code: imports('type ./a', '!zod'), output: imports('zod', 'type ./a'), message: 'the type import `./a`' },
    {
      code: "/* a */ import a from 'a'; // a\n[|import fs from 'fs';|] // fs",
      output: "import fs from 'fs'; // fs\n/* a */ import a from 'a'; // a\n",
    },
    {
      code: `// @ts-expect-error\n${imports('a', '!fs')}`,
      suggestions: [`// @ts-expect-error\n${imports('fs', 'a')}`],
    },
    {
      code: lines("const a = require('a').make();", "const fs = [|require('fs')|];"),
      suggestions: [lines("const fs = require('fs');", "const a = require('a').make();")],
    },
    "import a from './a'; run(); [|import b from 'b';|]",
    "import a from './a'; import 'c'; [|import b from 'b';|]",
    "const a = require('./a'), b = [|require('b')|];",
    "import log = console.log; [|import b = require('b');|]",
    "declare module 'm' { import a from './a'; const c: 1; [|import b from 'b';|] }",
    { code: "import './a'; [|import 'b';|]", options: [{ warnOnUnassignedImports: true }] },
    {
      code: imports('a', '!type a'),
      options: [{ alphabetize: { order: 'asc', orderImportKind: 'asc' } }],
      output: imports('type a', 'a'),
    },
    {
      code: imports('zod', 'type ./a', '!type zod'),
      options: [sortedTypes],
      output: imports('zod', 'type zod', 'type ./a'),
    },
    {
      code: imports('!fs', '!a', '', 'b'),
      options: [always],
      messageId: ['noLineBetweenGroups', 'lineInGroup'],
      output: imports('fs', '', 'a', 'b'),
    },
    { code: imports('!fs', '', '', 'a'), options: [{ 'newlines-between': 'never' }], output: imports('fs', 'a') },
    { code: "[|import a from 'a';|]\n\n// b\nimport b from 'b';", options: [always] },
    { code: "const fs = [|require('fs')|], a = require('a');", options: [always] },
    {
      code: `${imports('!a', '', '!b')}import {\n  c } from 'c';`,
      options: [islands],
      messageId: ['lineInGroup', 'noLineAtLongImport'],
      output: `${imports('a', 'b', '')}import {\n  c } from 'c';`,
    },
    {
      code: "import { b, /* a */ [|a|], c } from 'm';",
      options: named,
      output: "import { /* a */ a, b, c } from 'm';",
    },
    { code: "export { [|c|], a, a as b } from 'm';", options: named, output: "export { a, a as b, c } from 'm';" },
    { code: "import {\n  b, // b\n  [|a|],\n} from 'm';", options: named },
    {
      code: "import { type A, [|b|] } from 'm';",
      options: [{ named: { enabled: true, types: 'types-last' } }],
      output: "import { b, type A } from 'm';",
    },
    {
      code: "const { b, [|a: c|] } = require('m');",
      options: named,
      suggestions: ["const { a: c, b } = require('m');"],
    },
    { code: 'module.exports = { b, [|a|] };', options: named, suggestions: ['module.exports = { a, b };'] },
    {
      code: lines('exports.b = 1;', '[|module.exports.a.c = 2|];'),
      options: named,
      suggestions: [lines('module.exports.a.c = 2;', 'exports.b = 1;')],
    },
  ],
});
