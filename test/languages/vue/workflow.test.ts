import { expect, test } from 'vitest';
import { editor } from '../../support/editor.ts';
import { reasonsIn, withGit } from '../../support/fixing.ts';
import { expectMarkedReports, rules, setup, vueProject } from './support.ts';

const saver = (keyword) => `<script lang="ts">\nexport ${keyword} function save() {}\n</script>\n`;
const CALLER = "import { save } from './Saver.vue';\nsave();\n";
const FLOATS = ['main.ts:2 no-floating-promises'];

test.each(['\n', '\r\n'])('fixes land in the component and respect its quotes, with %j', (lineBreak) => {
  const page = (declaration, double, single, text) =>
    `\uFEFF<template>\n<p title="é😀" :a="${double}" :b='${single}'>{{ ${text} }}</p>\n</template>
<script setup lang="ts">\n${declaration} names = { 'a-b': 1, c: 2 };\n</script>\n`.replaceAll('\n', lineBreak);
  const { check, read } = vueProject({
    ...rules('prefer-const', 'dot-notation', 'no-unnecessary-template-expression'),
    'Page.vue': page('let', "names['c']", '`${"a"}`', "names['c']"),
  });
  expect(check(['--fix'])).toMatchObject({ problems: [], status: 0 });
  expect(read('Page.vue')).toBe(page('const', 'names.c', '"a"', 'names.c'));
});

test('a fix that writes a string takes the quotes that its attribute leaves free', () => {
  const page = (read) => setup('const names = { class: 1 };', `<p :a="${read("'")}" :b='${read('"')}' />`);
  const { check, read } = vueProject({
    'tslint-ng.config.json': { rules: { 'dot-notation': ['error', { allowKeywords: false }] } },
    'Page.vue': page(() => 'names.class'),
  });
  expect(check(['--fix']).problems).toEqual([]);
  expect(read('Page.vue')).toBe(page((quote) => `names[${quote}class${quote}]`));
});

test('a fix that would break a template is withheld', () => {
  const files = {
    ...rules('consistent-type-definitions'),
    'shape.ts': 'export type Shape = { size: number };\n',
    'Table.vue': setup('defineProps<{ row: Record<string, number> }>();', '<p />'),
    'Page.vue': setup(
      "import type { Shape } from './shape.ts';\nimport Table from './Table.vue';\ndefineProps<{ shape: Shape }>();",
      '<Table :row="shape" />',
    ),
  };
  const { check, read } = vueProject(files);
  expect(reasonsIn(check(['--fix']))).toEqual([expect.stringContaining('Page.vue')]);
  expect(read('shape.ts')).toBe(files['shape.ts']);
});

test('disable comments work as HTML comments', () => {
  expectMarkedReports({
    ...rules('eqeqeq'),
    'Page.vue': setup(
      'const a = 1; // eslint-disable-line eqeqeq -- Unused, and left so.'.replace('1;', '1 == 1;'),
      `<!-- eslint-disable-next-line eqeqeq -->
<p v-if="a == a" />
<p v-if="a == a" /> <!-- tslint-ng-disable-line -->
<p v-if="a [|eqeqeq: ==|] a" />
<!-- eslint-disable eqeqeq -->
<p v-if="a == a" />
<!-- eslint-enable -->
<p v-if="a [|eqeqeq: ==|] a" />`,
    ),
  });
});

test('the cache follows types into and out of components', () => {
  const page = setup("import { save } from './Saver.vue';", '<p v-if="save()" />');
  const { check, write } = vueProject({
    ...rules('no-floating-promises', 'no-misused-promises'),
    'Saver.vue': saver(''),
    'Page.vue': page,
    'main.ts': CALLER,
  });
  expect(check().problems).toEqual([]);
  write({ 'Saver.vue': saver('async') });
  const both = ['Page.vue:5 no-misused-promises', ...FLOATS];
  expect(check().problems).toEqual(both);
  expect(check().problems).toEqual(both);
  write({ 'Page.vue': `<!-- Moved. -->\n${page}` });
  expect(check().problems).toEqual(['Page.vue:6 no-misused-promises', ...FLOATS]);
  write({ 'Saver.vue': saver('') });
  expect(check().problems).toEqual([]);
});

test('--staged takes components from the index', () => {
  const { stage, write, check, git, read } = withGit(
    vueProject({ ...rules('no-floating-promises', 'prefer-const'), '.gitignore': 'node_modules\n' }),
  );
  const page = (keyword) => setup(`${keyword} a = 1;`, '{{ a }}');
  stage({ 'Saver.vue': saver('async'), 'main.ts': CALLER, 'Page.vue': page('let') });
  write({ 'Saver.vue': saver(''), 'Page.vue': `${page('let')}<!-- Not staged. -->\n` });
  expect(check(['--staged', '--fix']).problems).toEqual(FLOATS);
  expect(git('show', ':Page.vue')).toBe(page('const'));
  expect(read('Page.vue')).toBe(`${page('const')}<!-- Not staged. -->\n`);
});

test('--type-check places errors in the component', () => {
  const { report } = vueProject({
    ...rules(),
    'Page.vue': setup('const size: number = "wide";', '<p>{{ size.length }}</p>'),
  }).check(['--type-check']);
  expect(report[0].messages.map(({ line, column }) => [line, column])).toEqual([
    [2, 7],
    [5, 12],
  ]);
});

test('broken markup is an error that names the place', () => {
  const { report, status } = vueProject({
    'A.vue': '<template>\n<p :a="1 +" />\n</template>\n',
    'B.vue': '<template>\n<p>',
  }).check();
  expect(status).not.toBe(0);
  expect(report.map(({ messages }) => messages)).toMatchObject([[{ fatal: true, line: 2 }], [{ fatal: true }]]);
});

test('the language server lints unsaved components, and their importers', async () => {
  const page = setup('const a = 1;', '  <p v-if="a == a" />\n<p\n  :a="a == a"\n/>');
  const folder = vueProject({
    ...rules('no-floating-promises', 'eqeqeq'),
    'Saver.vue': saver(''),
    'main.ts': CALLER,
    'Page.vue': page,
  });
  const { open, edit, shows, actions, textAfter } = await editor(folder);
  await open('main.ts');
  await shows('main.ts', []);
  await open('Saver.vue', saver('async'), 'vue');
  await shows('main.ts', ['2 no-floating-promises']);

  await open('Page.vue', page, 'vue');
  await shows('Page.vue', ['5 eqeqeq', '7 eqeqeq']);
  const disable = async (line) => {
    const action = (await actions('Page.vue', line)).find(({ title }) => title.startsWith('Disable'));
    const text = textAfter('Page.vue', action);
    await edit('Page.vue', text);
    return text;
  };
  await disable(7);
  await shows('Page.vue', ['5 eqeqeq']);
  expect(await disable(5)).toContain('  <!-- tslint-ng-disable-next-line eqeqeq -->\n  <p v-if');
  await shows('Page.vue', []);
});
