import { expect, test } from 'vitest';
import { packClassicInputs, unpackClassicInputs } from '../../../src/compiler/classic/inputs.ts';
import { buildProgram } from '../../../src/compiler/classic/build.ts';
import { Folders } from '../../../src/base/files/folders.ts';
import { ProjectFinder } from '../../../src/compiler/projects/finder.ts';
import { project, tsconfig } from '../../support/project.ts';

function builderFor({ root, at }, name) {
  const finder = new ProjectFinder({ cwd: root, unsaved: [at(name)] }, new Folders());
  const [owner] = finder.group([at(name)]).keys();
  return (texts = {}, earlier = undefined) => {
    const overlay = new Map(Object.entries(texts).map(([file, text]) => [at(file), text]));
    return buildProgram(unpackClassicInputs(packClassicInputs({ project: owner, overlay }, 1)), new Map(), earlier);
  };
}

function typeOfLastExpression({ program }, file) {
  const checker = program.getTypeChecker();
  return checker.typeToString(checker.getTypeAtLocation(program.getSourceFile(file).statements.at(-1).expression));
}

test('a Program has the unsaved texts, and the next one reuses the files that did not change', () => {
  const folder = project({
    'tsconfig.json': tsconfig({ lib: ['es5'], baseUrl: '.' }),
    'value.ts': 'export const value = 1;',
  });
  const texts = { 'new/main.ts': 'import { value } from "value"; value;' };
  const [main, value] = [folder.at('new/main.ts'), folder.at('value.ts')];
  const build = builderFor(folder, 'new/main.ts');
  const first = build(texts);
  expect(typeOfLastExpression(first, main)).toBe('1');

  const second = build({ ...texts, 'value.ts': 'export const value = 2;' }, first);
  expect(typeOfLastExpression(second, main)).toBe('2');
  expect(second.program.getSourceFile(main)).toBe(first.program.getSourceFile(main));
  expect(second.program.getSourceFile(value)).not.toBe(first.program.getSourceFile(value));
});

test('a referenced project need not have been built', () => {
  const folder = project({
    'lib/tsconfig.json': tsconfig({ lib: ['es5'], composite: true, outDir: 'out' }),
    'lib/value.ts': 'export const value = 1;',
    'app/tsconfig.json': tsconfig({ lib: ['es5'] }, { references: [{ path: '../lib' }] }),
    'app/main.ts': 'import { value } from "../lib/value"; value;',
  });
  expect(typeOfLastExpression(builderFor(folder, 'app/main.ts')(), folder.at('app/main.ts'))).toBe('1');
});

test('plugins get our TypeScript, however they load it and whichever the project has', () => {
  const rule = `({ name: 'version', messages: { is: '{{version}}' },
    visit: ({ report }) => ({ Program: (node) => report({ node, messageId: 'is', data: { version: ts.version } }) }) })`;
  const esm = `import ts from 'typescript'; export default { rules: [${rule}] };`;
  const plugins = { esm: 'esm', cjs: 'cjs', local: './local.ts' };
  const { report } = project({
    'node_modules/typescript/package.json': { name: 'typescript', version: '7.0.0', main: 'index.js' },
    'node_modules/typescript/index.js': 'exports.version = "7.0.0";',
    'node_modules/esm/package.json': { type: 'module', exports: './index.js' },
    'node_modules/esm/index.js': esm,
    'node_modules/cjs/index.js': `const ts = require('typescript'); module.exports = { rules: [${rule}] };`,
    'local.ts': esm,
    'tslint-ng.config.json': { plugins, rules: { 'esm/version': 1, 'cjs/version': 1, 'local/version': 1 } },
    'a.ts': 'export {};',
  }).check(['a.ts']);
  expect(report[0].messages.map(({ message }) => message[0])).toEqual(['6', '6', '6']);
});
