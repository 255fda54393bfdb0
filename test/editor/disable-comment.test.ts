import ts from 'typescript';
import { expect, test } from 'vitest';
import { disablingEdits } from '../../src/editor/lsp/disable-comment.ts';
import { LineIndex } from '../../src/base/text/lines.ts';
import { project } from '../support/project.ts';

/** The problem starts at `@`. */
const CASES = [
  ['if (a) {\n\t@a == b;\n}', 'if (a) {\n\t// NEXT\n\ta == b;\n}'],
  ['f(\n  /* why */ @a == b,\n);', 'f(\n  // NEXT\n  /* why */ a == b,\n);'],
  ['<p\n  hidden={@a == b}\n/>;', '<p\n  // NEXT\n  hidden={a == b}\n/>;'],
  ['<p>\n  {@a == b}\n</p>;', '<p>\n  {/* NEXT */}\n  {a == b}\n</p>;'],
  ['<>one\n{@a == b}</>;', '<>one\n{/* NEXT */}\n{a == b}</>;'],
  ['<p>\n  one {@a == b}\n</p>;', '<p>\n  {/* NEXT */}\n  one {a == b}\n</p>;'],
  ['<p>{\n  @a == b\n}</p>;', '<p>{\n  // NEXT\n  a == b\n}</p>;'],
  ['f(\n  <p>{@a == b}</p>,\n);', 'f(\n  // NEXT\n  <p>{a == b}</p>,\n);'],
  ['<p>\n  one\n  two {@a == b}\n</p>;', '<p>\n  one\n  two {/* LINE */ a == b}\n</p>;'],
  ['<p title="one\n" id={@a == b} />;', '<p title="one\n" id={/* LINE */ a == b} />;'],
  ['`one\n${@a == b}`;', '`one\n${/* LINE */ a == b}`;'],
  ['`${\n  @a == b\n}`;', '`${\n  // NEXT\n  a == b\n}`;'],
  ['/* one\n*/ @a == b;', '/* one\n*/ /* LINE */ a == b;'],
  ['`one\n@\\d`;', '/* tslint-ng-disable RULE */ `one\n\\d`/* tslint-ng-enable RULE */;'],
  ['a/`one\n@\\d`;', 'a/ /* tslint-ng-disable RULE */ `one\n\\d`/* tslint-ng-enable RULE */;'],
  [
    '// eslint-disable-next-line no-var -- why\nvar c = @a == b;',
    '// eslint-disable-next-line no-var, RULE -- why\nvar c = a == b;',
  ],
  ['var c = @a == b; // tslint-ng-disable-line no-var', 'var c = a == b; // tslint-ng-disable-line no-var, RULE'],
  [
    '/* tslint:disable-next-line:no-var*/\nvar c = @a == b;',
    '/* tslint:disable-next-line:no-var, RULE*/\nvar c = a == b;',
  ],
  [
    '<p>\n{/* eslint-disable-next-line x/y */}\n{@a == b}</p>;',
    '<p>\n{/* eslint-disable-next-line x/y, RULE */}\n{a == b}</p>;',
  ],
  ["'// eslint-disable-next-line no-var';\n@a == b;", "'// eslint-disable-next-line no-var';\n// NEXT\na == b;"],
].map(([marked, expected]) => {
  const rule = marked.includes('==') ? 'eqeqeq' : 'no-useless-escape';
  const spelled = expected
    .replace('NEXT', 'tslint-ng-disable-next-line RULE')
    .replace('LINE', 'tslint-ng-disable-line RULE');
  return {
    rule,
    text: marked.replace('@', ''),
    offset: marked.indexOf('@'),
    expected: spelled.replaceAll('RULE', rule),
  };
});

function disabled(rule, offset, text) {
  const edits = disablingEdits(rule, offset, { path: 'a.tsx', text, lines: new LineIndex(text) });
  return edits?.reduceRight((all, edit) => all.slice(0, edit.range[0]) + edit.text + all.slice(edit.range[1]), text);
}

function compiled(text) {
  const compilerOptions = { jsx: 'react', target: 'esnext', removeComments: true };
  const { outputText } = ts.transpileModule(text, { fileName: 'a.tsx', compilerOptions });
  return outputText.replace(/,\s+/g, ', ');
}

test.each(CASES)('writes a comment that changes no behaviour in $text', ({ rule, offset, text, expected }) => {
  expect(disabled(rule, offset, text)).toBe(expected);
  expect(compiled(expected)).toBe(compiled(text));
});

test('each of these comments silences its problem', () => {
  const files = CASES.flatMap(({ text, expected }, index) => [
    [`before/${index}.tsx`, text],
    [`after/${index}.tsx`, expected],
  ]);
  const rules = { eqeqeq: 'error', 'no-useless-escape': 'error', 'no-var': 'error' };
  const { problems } = project({ ...Object.fromEntries(files), 'tslint-ng.config.json': { rules } }).check();
  expect(problems.filter((problem) => problem.startsWith('after'))).toEqual([]);
  expect(problems).toHaveLength(CASES.length);
});

test('offers nothing on a shebang line', () => {
  expect(disabled('no-warning-comments', 0, '#!/usr/bin/env node\n')).toBeUndefined();
});
