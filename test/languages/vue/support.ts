import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { project, tsconfig } from '../../support/project.ts';

const VUE = fs.realpathSync(fileURLToPath(new URL('../../../node_modules/vue', import.meta.url)));

export const TSCONFIG = tsconfig({
  lib: ['esnext', 'dom'],
  module: 'preserve',
  jsx: 'preserve',
  jsxImportSource: 'vue',
  skipLibCheck: true,
});

/** A project with Vue installed. */
export function vueProject(files) {
  const made = project({ 'package.json': { type: 'module' }, 'tsconfig.json': TSCONFIG, ...files });
  fs.mkdirSync(made.at('node_modules'), { recursive: true });
  fs.symlinkSync(VUE, made.at('node_modules/vue'), 'junction');
  return made;
}

export function rules(...names) {
  return { 'tslint-ng.config.json': { rules: Object.fromEntries(names.map((name) => [name, 'error'])) } };
}

export function setup(script, template = '', attributes = 'lang="ts"') {
  return `<script setup ${attributes}>\n${script}\n</script>\n<template>\n${template}\n</template>\n`;
}

const MARK = /\[\|([\w-]+): |\|\]/g;

/** Lints files in which each expected report is marked, as in `[|no-shadow: item|]`, and compares. */
export function expectMarkedReports(marked, args = []) {
  const texts = Object.entries(marked).filter(([, content]) => typeof content === 'string');
  const made = vueProject({
    ...marked,
    ...Object.fromEntries(texts.map(([name, text]) => [name, text.replace(MARK, '')])),
  });
  const { report, files, stderr } = made.check(['--no-cache', ...args]);
  const found = report.map(({ messages }, index) => [files[index], withMarks(made.read(files[index]), messages)]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(texts.filter(([name]) => files.includes(name))));
  return { files, stderr };
}

function withMarks(text, messages) {
  const lines = text.split(/(?<=\n)/);
  const offsetOf = (line, column) => lines.slice(0, line - 1).join('').length + column - 1;
  const marks = messages.flatMap(({ ruleId, message, fatal, line, column, endLine, endColumn }) => [
    [offsetOf(line, column), `[|${fatal || !ruleId ? message : ruleId}: `],
    [offsetOf(endLine, endColumn), '|]'],
  ]);
  return marks
    .sort(([a], [b]) => a - b)
    .reduceRight((result, [offset, mark]) => result.slice(0, offset) + mark + result.slice(offset), text);
}
