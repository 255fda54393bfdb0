import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../../support/project.ts';
import { expectMarkedReports, rules, setup, TSCONFIG, vueProject } from './support.ts';

const UNSAFE = ['no-unsafe-argument', 'no-unsafe-assignment', 'no-unsafe-call', 'no-unsafe-member-access'];
const SAVER = '<script lang="ts">\nexport async function save() {}\nexport default {};\n</script>\n';

test('imports of components have their types, despite a shim', () => {
  const { stderr, files } = expectMarkedReports({
    ...rules(...UNSAFE, 'no-floating-promises'),
    'shim.d.ts': 'declare module "*.vue" {\n  const component: any;\n  export default component;\n}\n',
    'Shell.vue': setup('defineExpose({ close: async () => {} });', '<p />'),
    'Saver.vue': SAVER,
    'Bare.vue': '<template><p /></template>\n',
    'Plain.vue': '<script>\nexport async function load() {}\n</script>\n',
    'Split.vue': '<script lang="ts" src="./Split.vue.ts"></script>\n<template>{{ title.length }}</template>\n',
    'Split.vue.ts':
      'import { defineComponent } from "vue";\nexport default defineComponent({ data: () => ({ title: "" }) });\n',
    'main.ts': `import { createApp } from 'vue';
import Bare from './Bare.vue';
import { load } from './Plain.vue';
import { save } from './Saver.vue';
import Shell from './Shell.vue';
import Split from './Split.vue';
createApp(Shell), createApp(Bare), createApp(Split);
[|no-floating-promises: save();|]
[|no-floating-promises: load();|]
`,
    'Page.vue': setup(
      `import { useTemplateRef } from 'vue';
import Shell from './Shell.vue';
const shell = useTemplateRef('drawer');
[|no-floating-promises: shell.value?.close();|]`,
      '<Shell ref="drawer" />',
    ),
  });
  expect(files).toHaveLength(9);
  expect(stderr).toBe('');
});

test('components that are not linted have types wherever an import finds them', () => {
  const made = vueProject({
    ...rules(...UNSAFE, 'no-floating-promises'),
    'tsconfig.json': {
      compilerOptions: { ...TSCONFIG.compilerOptions, module: 'nodenext', paths: { '@/*': ['./parts/*'] } },
      include: ['src/*.ts'],
    },
    'parts/Saver.vue': SAVER,
    'packages/linked/package.json': { name: 'linked', type: 'module', exports: { './saver': './Saver.vue' } },
    'packages/linked/Saver.vue': SAVER,
    'node_modules/shipped/package.json': { name: 'shipped', type: 'module' },
    'node_modules/shipped/Saver.vue': SAVER,
    'node_modules/shipped/Built.vue': '<script>\nexport function save() {}\n</script>\n',
    'node_modules/shipped/Built.d.vue.ts': 'export function save(): Promise<void>;\n',
    'src/main.ts': `import * as a from '@/Saver.vue';
import * as b from 'linked/saver';
import * as c from 'shipped/Saver.vue';
import * as d from 'shipped/Built.vue';
a.save();\nb.save();\nc.save();\nd.save();\n`,
  });
  fs.symlinkSync(made.at('packages/linked'), made.at('node_modules/linked'), 'junction');
  const expected = [5, 6, 7, 8].map((line) => `src/main.ts:${line} no-floating-promises`);
  expect(made.check(['src', '--no-cache'])).toMatchObject({ problems: expected, stderr: '' });
  expect(made.check(['src'])).toMatchObject({ problems: expected, stderr: '' });
});

test('scripts of every kind are linted as written', () => {
  const { stderr } = expectMarkedReports({
    ...rules(
      ...UNSAFE,
      'no-floating-promises',
      'no-undef',
      'no-unused-vars',
      'no-unnecessary-condition',
      'no-deprecated',
    ),
    'Macros.vue': setup(
      `import { useCssModule, useTemplateRef } from 'vue';
const { size = 1, load } = defineProps<{ size?: number; load: () => Promise<void> }>();
const emit = defineEmits<{ done: [count: number] }>();
const model = defineModel<string>({ required: true });
defineSlots<{ default(): unknown }>();
defineOptions({ name: 'Macros' });
defineExpose({ reload: () => { [|no-floating-promises: load();|] } });
if ([|no-unnecessary-condition: emit|]) emit('done', size + model.value.length);
const input = useTemplateRef('field');
input.value?.focus();
useCssModule('theme').wide.trim();`,
      '<input ref="field">',
    ).concat('<style module="theme">.wide {}</style>\n'),
    'Script.vue': setup(
      "import { useTemplateRef } from 'vue';\nconst input = useTemplateRef('field');\ninput.value?.focus();",
      '<input ref="field">',
      '',
    ),
    'Both.vue': `<script lang="ts">
export interface Props { load: () => Promise<void>; label?: string }
const shared = async () => {}
</script>
${setup("(shared)().catch(() => {});\nconst props = withDefaults(defineProps<Props>(), { label: '' });\n[|no-floating-promises: props.load();|]")}`,
    'row.ts': 'export interface Row { save(): Promise<void> }\n',
    'Generic.vue': setup(
      "import type { Row } from './row.ts';\nconst props = defineProps<{ row: T }>();\n[|no-floating-promises: props.row.save();|]",
      '<p v-if="[|no-unnecessary-condition: row|]" />',
      'lang="ts" generic="T extends Row, [|no-unused-vars: U|] = Array<T>"',
    ),
    'Jsx.vue': setup('const Line = () => <p>// {[|no-undef: missing|]}</p>;', '<Line />', 'lang="tsx"'),
    'Options.vue': `<script lang="ts">
const [|no-unused-vars: title|] = 1;
export default {
  data: () => ({ title: 'a', tags: ['a'] }),
  methods: { async load() {}, start() { [|no-floating-promises: this.load();|] } },
};
</script>
<template><p v-if="[|no-unnecessary-condition: tags|]" @click="title = $el ? 'b' : title.trim()" /></template>
`,
  });
  expect(stderr).toBe('');
});

test('template expressions have the types that Vue gives them', () => {
  const { stderr } = expectMarkedReports({
    ...rules(...UNSAFE, 'no-unnecessary-condition', 'no-deprecated', 'no-floating-promises', 'no-misused-promises'),
    'List.vue': setup(
      'defineProps<{ rows: T[] }>();',
      '<slot v-for="row in rows" :row="row" />',
      'lang="ts" generic="T"',
    ),
    'Page.vue': setup(
      `import { ref } from 'vue';
import List from './List.vue';
defineProps<{ title: string }>();
const user = ref<{ name: string }>();
const names = ref(['a']);
const form = ref({ name: '' });
const loose = ref<any>();
/** @deprecated */
const old = ref(true);
const vFocus = {};
async function save(_: object = {}) {}`,
      `<p v-if="user">é {{ user[|no-unnecessary-condition: ?.|]name }}</p>
<p v-else-if="[|no-unnecessary-condition: names|]">{{ [|no-unnecessary-condition: title|] ?? '' }}</p>
<p v-if="[|no-deprecated: old|]" v-show="[|no-unnecessary-condition: form|]">{{ user?.name }} {{ loose.[|no-unsafe-member-access: a|] }}</p>
<p v-for="(name, index) in names" :key="[|no-unnecessary-condition: index|] ?? 0" :class="{ title, a: name[|no-unnecessary-condition: ?.|]length }" />
<List v-slot="{ row }" :rows="names">{{ row[|no-unnecessary-condition: ?.|]length }}</List>
<List :rows="names"><template #[title]="{ row = '' }: { row: string }">{{ row.length }}</template></List>
<input v-model="form[|no-unnecessary-condition: ?.|]name" v-focus:[title]="[|no-unsafe-call: loose|]()" :[title]="1" @[title]="save()">
<input @input="save($event[|no-unnecessary-condition: ?.|]composedPath())" @click="save" @blur="save({ title })" @focus="[|no-floating-promises: save();|] names.pop()">
<p v-if="names.length &gt; 0 &amp;&amp; [|no-unnecessary-condition: form|]" :title="user ? &quot;a&quot; : '&times;'" />
<component :is="title.trim()" v-bind="form" v-on="{ save }" v-memo="[title.trim()]" v-text="title.trim()" />
<slot :name="title.trim()" :a="title.trim()" v-bind="form" /><template v-for="n in 3" :key="n.toFixed()"><p v-html="n.toFixed()" /></template>
<p v-pre>{{ not code }}</p>`,
    ),
  });
  expect(stderr).toBe('');
});

test('what has no types is said once, and the rest is linted', () => {
  const body = (markup) =>
    `<script setup lang="ts">\n[|no-floating-promises: Promise.resolve();|]\n</script>\n${markup}\n`;
  const { stderr } = expectMarkedReports({
    ...rules(...UNSAFE, 'no-floating-promises', 'eqeqeq'),
    'A.vue': body('<template lang="pug">\np {{ a.b }}\n</template>'),
    'B.vue': body('<template lang="pug">\np\n</template>'),
    'C.vue': body('<template><!-- @vue-skip --><p>{{ a.b [|eqeqeq: ==|] 1 }}</p></template>'),
    'D.vue': '<script lang="coffee">\nx = -> 1\n</script>\n<template>{{ a.b [|eqeqeq: ==|] 1 }}</template>\n',
  });
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringContaining('A.vue and 1 other file: Templates in pug are not linted'),
    expect.stringContaining('C.vue: Part of the template has no types'),
    expect.stringContaining('D.vue: Scripts in coffee are not linted'),
  ]);
});

test('without Vue, one notice says so, and scripts keep their types', () => {
  const { problems, stderr } = project({
    ...rules(...UNSAFE, 'no-floating-promises', 'eqeqeq'),
    'A.vue': setup('Promise.resolve();', '<p v-if="title.length == 1" />'),
    'B.vue': '<template>{{ title.length }}</template>\n',
  }).check();
  expect(problems).toEqual(['A.vue:2 no-floating-promises', 'A.vue:5 eqeqeq']);
  expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(/A.vue and 1 other file.*vue is not installed/)]);
});

test('an assertion on a type that unwraps refs without end is left alone, not unrolled', () => {
  const script = `import { ref } from 'vue';
type Entry<Data> = { element: HTMLElement } & Data;
export function register<Data>(keep: (entry: Entry<Data>) => void) {
  const entries = ref(new Map<string, Entry<Data>>());
  for (const entry of entries.value.values()) keep(entry as Entry<Data>);
  keep([|no-unnecessary-type-assertion: first<Data>() as Entry<Data>|]);
}
declare function first<Data>(): Entry<Data>;
`;
  expectMarkedReports({ ...rules('no-unnecessary-type-assertion'), 'register.ts': script });
});
