import { expect, test } from 'vitest';
import { expectMarkedReports, rules, setup, vueProject } from './support.ts';

const DRAWER = setup('defineExpose({ close() {} });', '<p />');

test('use in a template or a style counts', () => {
  const { stderr } = expectMarkedReports({
    ...rules(
      'no-unused-vars',
      'prefer-const',
      'consistent-type-imports',
      'no-unassigned-vars',
      'no-useless-assignment',
    ),
    'Drawer.vue': DRAWER,
    'Page.vue': setup(
      `import { ref } from 'vue';
import MyDrawer from './Drawer.vue';
import PascalDrawer from './Drawer.vue';
import * as Parts from './Drawer.vue';
[|consistent-type-imports: import OnlyType from './Drawer.vue';|]
const drawer = ref<InstanceType<typeof MyDrawer | typeof OnlyType>>();
let taps = 0;
let name = '';
let field: HTMLElement | undefined;
let [|prefer-const: title|] = 'a';
const vAutoFocus = {};
const [shade, theme, id, key] = ['red', { gap: 1 }, 'a', 'b'];
const [|no-unused-vars: item|] = 1;
const [|no-unused-vars: gap|] = 1;
const [|no-unused-vars: hidden|] = 1;`,
      `<my-drawer ref="drawer" @click="taps++" /><PascalDrawer :id :[key]="title" /><Parts.default />
<input ref="field" v-model="name" v-auto-focus>
<p v-for="item in 3" :key="item" hidden>hidden <!-- {{ hidden }} --></p>`,
    ).concat("<style>p { color: v-bind(shade); gap: v-bind('theme.gap'); /* v-bind(hidden) */ }</style>\n"),
  });
  expect(stderr).toBe('');
});

test('template variables are in the scope tree', () => {
  expectMarkedReports({
    ...rules('no-shadow', 'no-unused-vars', 'no-undef', 'no-const-assign'),
    'Drawer.vue': DRAWER,
    'Page.vue': setup(
      "import { ref } from 'vue';\nimport Drawer from './Drawer.vue';\nconst row = ref(1);\ndefineProps<{ rows: number[][] }>();",
      `<p v-for="[|no-shadow: row|] in rows"><b v-for="(cell, [|no-unused-vars: index|]) in row">{{ cell }}</b></p>
<Drawer v-slot="{ [|no-shadow: row|] }">{{ row }}</Drawer>
<p @click="row = $attrs ? 1 : 2" />`,
    ),
  });
});

test('a fix never breaks a component', () => {
  const page = setup(
    "import MyDrawer from './Drawer.vue';\nlet taps = 0;\nexport type Drawer = InstanceType<typeof MyDrawer>;",
    '<my-drawer @click="taps++" />',
  );
  const { check, read } = vueProject({
    ...rules('prefer-const', 'consistent-type-imports', 'no-unused-vars'),
    'Drawer.vue': DRAWER,
    'Page.vue': page,
  });
  expect(check(['--fix', '--no-verify'])).toMatchObject({ status: 0, problems: [] });
  expect(read('Page.vue')).toBe(page);
});

test('no rule reports on markup, or on what the template makes of it', () => {
  const page = setup(
    `import { ref } from 'vue';

import Drawer from './Drawer.vue';

const count = ref(0),
  rows = ref([{ id: 'a', label: 'b' }]);
function reset(): void {
  count.value = 0;
}`,
    `<Drawer v-if="count > 0" v-slot="{ close }" :size="count" @done="reset" @click="count += 1" @blur="reset()">
  <p v-for="{ id, label } in rows" v-show="id !== ''" :key="id" :class="{ label }">{{ label }} {{ close }}</p>
</Drawer>
<input v-else v-model="count">`,
  );
  const { run, check, write } = vueProject({ 'Drawer.vue': DRAWER, 'Page.vue': page });
  write(rules(...JSON.parse(run(['rules', '--format', 'json']).stdout).map(({ name }) => name)));
  const firstTemplateLine = page.split('\n').indexOf('<template>') + 1;
  const { report, status } = check(['Page.vue']);
  expect(status).toBe(1);
  const inTemplate = report[0].messages.filter(({ line }) => line >= firstTemplateLine);
  expect(inTemplate.map(({ ruleId }) => ruleId)).toEqual(['no-magic-numbers', 'no-magic-numbers']);
});
