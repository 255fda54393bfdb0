import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ENTRIES = { 'tslint-ng': 'src/api/index.ts', 'tslint-ng/ast': 'src/syntax/ast/index.ts' };

/** The core may load these when a project needs them, and name their types. */
const EDGES = ['src/languages', 'src/compat', 'rules'];

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

/** The table of layers in the manual is the one that is checked. */
const LAYERS = read('docs/architecture.md')
  .split('## Layers')[1]
  .split('\n## ')[0]
  .split('\n')
  .flatMap((row) => [...(row.split('|')[1] ?? '').matchAll(/`([^`]+)`/g)].map(([, name]) => name));

const layerOf = (file) => LAYERS.find((name) => file === name || file.startsWith(`${name}/`));

const FILES = ['src', 'rules'].flatMap((folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`),
);

/** An import is eager if it loads its module together with the importer. */
function importsIn(from, text) {
  const found = [];
  const add = ({ text: name }, isEager) => {
    const to = name.startsWith('.') ? path.posix.join(from, '..', name) : ENTRIES[name];
    if (to) found.push({ from, to, isEager });
  };
  const visit = (node) => {
    if (node.moduleSpecifier) add(node.moduleSpecifier, !(node.importClause ?? node).isTypeOnly);
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, false);
    else if (node.expression?.kind === ts.SyntaxKind.ImportKeyword && node.arguments[0].text)
      add(node.arguments[0], false);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(from, text, ts.ScriptTarget.Latest));
  return found;
}

const IMPORTS = FILES.flatMap((file) => importsIn(file, read(file)));

function goesUp({ from, to, isEager }) {
  return LAYERS.indexOf(layerOf(to)) > LAYERS.indexOf(layerOf(from)) && (isEager || !EDGES.includes(layerOf(to)));
}

function cyclesAmong(imports) {
  const byFile = new Map();
  for (const { from, to, isEager } of imports) if (isEager) byFile.set(from, [...(byFile.get(from) ?? []), to]);
  const finished = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(' → ')];
    if (finished.has(file)) return [];
    const cycles = (byFile.get(file) ?? []).flatMap((next) => visit(next, [...trail, file]));
    finished.add(file);
    return cycles;
  };
  return [...byFile.keys()].flatMap((file) => visit(file, []));
}

test('each file is in a layer, and each layer has files', () => {
  expect(FILES.filter((file) => !layerOf(file))).toEqual([]);
  expect([...new Set(FILES.map(layerOf))].sort()).toEqual(LAYERS.toSorted());
});

test('no import reaches a later layer', () => {
  expect(IMPORTS.filter(goesUp)).toEqual([]);
});

test('no modules load each other', () => {
  expect(cyclesAmong(IMPORTS)).toEqual([]);
});

test('built-in rules reach the linter only through its public entries', () => {
  const outward = IMPORTS.filter(({ from, to }) => layerOf(from) === 'rules' && layerOf(to) !== 'rules');
  expect([...new Set(outward.map(({ to }) => to))].sort()).toEqual(Object.values(ENTRIES).sort());
});

test('src has at most 15 entries', () => {
  expect(fs.readdirSync(path.join(ROOT, 'src')).length).toBeLessThanOrEqual(15);
});

test("nothing outside the compiler's folder knows the checker's protocol", () => {
  const isOutside = (file) => !file.startsWith('src/compiler/');
  expect(IMPORTS.filter(({ from, to }) => isOutside(from) && to.startsWith('src/compiler/protocol/'))).toEqual([]);
  expect(
    FILES.filter(
      (file) => isOutside(file) && /#native\/(?!package\.json)|program\.(?:ask|typeAt|nodeTableOf)\(/.test(read(file)),
    ),
  ).toEqual([]);
});

test('only the command and the public entries ask for the folder of the process', () => {
  const askers = FILES.filter(
    (file) => read(file).includes('process.cwd()') && !/^(?:src\/(?:cli|api)|rules)\//.test(file),
  );
  // The variables that git sets for a hook belong to the process too.
  expect(askers).toEqual(['src/run/git/repository.ts']);
});

test.each([
  [`import { check } from '../run/check.ts';`, true],
  [`import type { CheckResult } from '../run/check.ts';`, true],
  [`await import('../run/check.ts');`, true],
  [`export { vue } from '../languages/vue/language.ts';`, true],
  [`await import('../languages/vue/language.ts');`, false],
  [`import { count } from '../base/text/words.ts';`, false],
])('the check judges %s', (text, isWrong) => {
  expect(importsIn('src/config/new.ts', text).map(goesUp)).toEqual([isWrong]);
});

test('the check finds a cycle', () => {
  const imports = [...importsIn('src/a.ts', `import './b.ts';`), ...importsIn('src/b.ts', `import './a.ts';`)];
  expect(cyclesAmong(imports)).toEqual(['src/a.ts → src/b.ts → src/a.ts']);
});
