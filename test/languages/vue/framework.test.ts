// What Vue itself does with a component's code, and rules have to know.
import { test } from 'vitest';
import { expectMarkedReports, rules, setup } from './support.ts';

test('Vue binds the methods of a component, and compiles the defaults of its props', () => {
  const options = `{
    methods: {
      close() {},
      open() { setTimeout(this.close); const { close } = this; close(); },
    },
    mounted() {
      addEventListener('resize', this.close);
      setTimeout([|unbound-method: this.$watch|]);
    },
  }`;
  const defined = `import { defineComponent } from 'vue';\nexport default defineComponent(${options});`;
  expectMarkedReports({
    ...rules('unbound-method', 'no-useless-default-assignment'),
    'Defined.vue': `<script lang="ts">\n${defined}\n</script>\n`,
    'Bare.vue': `<script>\nexport default ${options};\n</script>\n`,
    'Named.vue':
      '<script>\nconst menu = { methods: { close() {}, open() { setTimeout(this.close); } } };\nexport default menu;\n</script>\n',
    'defined.ts': defined,
    'plain.ts': 'export default { methods: { close() {}, open() { setTimeout([|unbound-method: this.close|]); } } };',
    'Drawer.vue': setup('const { shown = true, dim = undefined } = defineProps<{ shown?: boolean; dim?: boolean }>();'),
  });
});
