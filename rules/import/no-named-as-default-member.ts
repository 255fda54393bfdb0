import { defineProjectRule } from 'tslint-ng';
import { importsWithTables } from './shared/export-tables.ts';
import { collectModule } from './shared/module-summary.ts';

const EXAMPLE_FILES = { 'engine.ts': 'export function start() {}\nexport default class Engine {}' };

export default defineProjectRule({
  name: 'import/no-named-as-default-member',
  summary: 'Finds named exports that are read as members of the default import.',
  why: 'The named exports of a module are not members of its default export, so the read may give `undefined`.',
  examples: {
    bad: [{ code: "import Engine from './engine';\nEngine.start();", files: EXAMPLE_FILES }],
    good: [{ code: "import { start } from './engine';\nstart();", files: EXAMPLE_FILES }],
  },
  presets: { import: 'warn' },
  messages: {
    member: '`{{name}}` is a named export of `{{from}}`, and may be no member of `{{local}}`. Import it in braces.',
  },
  collect: collectModule,
  async check(context) {
    const imports = await importsWithTables(context, ({ form, uses }) => form === 'default' && uses.length > 0);
    for (const { table, from, local, uses } of imports) {
      for (const { name, key, whole, isDestructured } of uses) {
        if (name === undefined || name === 'default' || table.names.get(name)?.file !== table.file) continue;
        context.report({ range: isDestructured ? key : whole, messageId: 'member', data: { name, from, local } });
      }
    }
  },
});
